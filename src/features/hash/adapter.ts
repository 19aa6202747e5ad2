// An address that the user's router keeps.
import { createSlot, noop } from '../../util/events'
import { asFunction } from '../../util/range'
import { hasEnv, warnOnce } from '../../util/warn'
import { idIn } from './links'
import type { HashAdapter } from './options'
import type { Address, AddressEvents } from './types'

/** `current` gives the adapter of the latest options, which may be a new object each time. */
export function watchAdapter(current: () => HashAdapter, events: AddressEvents): Address {
  const subscription = createSlot()
  let subscribed: HashAdapter | undefined
  // A router may take its time. These ids were written, and have not come back yet.
  let awaited: string[] = []

  function report(error: unknown): void {
    if (hasEnv && process.env.NODE_ENV !== 'production')
      warnOnce(
        events,
        'hash',
        'has an adapter that threw, so the URL was left alone. Mend this:',
        error,
      )
  }

  /** Runs the user's code, which must not stop a page turn. */
  function attempt<Result>(run: () => Result): Result | undefined {
    try {
      return run()
    } catch (error) {
      report(error)
      return undefined
    }
  }

  const read = (): string | undefined =>
    attempt(() => {
      const text = current().read() ?? ''
      return text.startsWith('#') ? idIn(text) : text
    })
  let seen = read() ?? ''

  function look(isTold: boolean): void {
    const id = read() ?? seen
    const hasChanged = id !== seen
    const echo = awaited.indexOf(id)
    seen = id
    if (hasChanged || (isTold && id === awaited.at(-1)))
      awaited = echo < 0 ? [] : awaited.slice(echo + 1)
    if (!hasChanged || echo >= 0) return
    if (id) events.onId(id)
    else events.onStart()
  }

  // A router may tell of a change while React commits, when no state may be set.
  const lookSoon = (isTold: boolean): void => queueMicrotask(() => subscribed && look(isTold))

  return {
    read: () => awaited.at(-1) ?? seen,
    write(id) {
      if (id === (awaited.at(-1) ?? seen)) return
      awaited.push(id)
      // A router rejects a navigation that the next one overtakes.
      Promise.resolve(attempt(() => current().write(id))).catch(noop)
    },
    check() {
      lookSoon(false)
      if (current() === subscribed) return
      subscribed = current()
      subscription.clear()
      subscription.put(asFunction(attempt(() => current().subscribe(() => lookSoon(true)))) ?? noop)
    },
    stop() {
      subscribed = undefined
      subscription.clear()
    },
  }
}
