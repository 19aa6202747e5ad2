// Stores the page's id through a `HashAdapter`, so that the application's router manages the URL.
import { createCleanupSlot, noop } from '../../util/events'
import { asFunction } from '../../util/range'
import { hasEnv, warnOnce } from '../../util/warn'
import { idIn } from './links'
import type { HashAdapter } from './options'
import type { UrlStore, UrlEvents } from './types'

/** `current` returns the adapter from the latest options, which may be a new object each time. */
export function watchAdapter(current: () => HashAdapter, events: UrlEvents): UrlStore {
  const subscription = createCleanupSlot()
  let subscribed: HashAdapter | undefined
  // Routers can update asynchronously. These ids were written but have not been read back yet.
  let pendingIds: string[] = []

  function report(error: unknown): void {
    if (hasEnv && process.env.NODE_ENV !== 'production')
      warnOnce(
        events,
        'hash',
        'has an adapter that threw an error, so the URL was not changed. Fix this error:',
        error,
      )
  }

  /** Calls the adapter and catches its errors, which must not interrupt a page turn. */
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
  let lastId = read() ?? ''

  function detectChange(wasNotified: boolean): void {
    const id = read() ?? lastId
    const hasChanged = id !== lastId
    const pendingIndex = pendingIds.indexOf(id)
    lastId = id
    if (hasChanged || (wasNotified && id === pendingIds.at(-1)))
      pendingIds = pendingIndex < 0 ? [] : pendingIds.slice(pendingIndex + 1)
    if (!hasChanged || pendingIndex >= 0) return
    if (id) events.onId(id)
    else events.onStart()
  }

  // Deferred, because a router may notify us during a React commit, when state must not be set.
  const detectChangeSoon = (wasNotified: boolean): void =>
    queueMicrotask(() => subscribed && detectChange(wasNotified))

  return {
    read: () => pendingIds.at(-1) ?? lastId,
    write(id) {
      if (id === (pendingIds.at(-1) ?? lastId)) return
      pendingIds.push(id)
      // A router may reject the promise of a navigation that a later one interrupts.
      Promise.resolve(attempt(() => current().write(id))).catch(noop)
    },
    check() {
      detectChangeSoon(false)
      if (current() === subscribed) return
      subscribed = current()
      subscription.clear()
      subscription.put(
        asFunction(attempt(() => current().subscribe(() => detectChangeSoon(true)))) ?? noop,
      )
    },
    stop() {
      subscribed = undefined
      subscription.clear()
    },
  }
}
