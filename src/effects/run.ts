import { hasEnv, warnOnce } from '../util/warn'

/** Calls a user's effect. One that throws must not stop the scrolling, or the other items. */
export function runEffect(owner: object, call: () => unknown): unknown {
  try {
    return call()
  } catch (error) {
    if (hasEnv && process.env.NODE_ENV !== 'production') {
      warnOnce(owner, 'effect', 'threw, so an item was left as it is. Mend this:', error)
    }
  }
}
