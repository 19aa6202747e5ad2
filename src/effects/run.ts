import { hasEnv, warnOnce } from '../util/warn'

/** Calls an effect and catches its errors, so that they cannot stop scrolling or other items. */
export function runEffect(owner: object, call: () => unknown): unknown {
  try {
    return call()
  } catch (error) {
    if (hasEnv && process.env.NODE_ENV !== 'production') {
      warnOnce(
        owner,
        'effect',
        'threw an error, so an item was not updated. Fix this error in the effect:',
        error,
      )
    }
  }
}
