// Stores the page's id in `location.hash` and watches for changes made by others. The application's
// router may be using the same URL and history, so this has to coexist with it.
import type { View } from '../../util/dom'
import { after, combine, createCleanupSlot, listen } from '../../util/events'
import { idIn, urlOfClick, withoutHash } from './links'
import { guardRouterIndex, navigationOf } from './router-index'
import type { UrlStore, UrlEvents } from './types'

/**
 * Failed history writes are retried, a limited number of times. Safari rejects writes for a while
 * after 100 in a row, and a sandboxed frame always rejects them.
 */
const RETRY_MS = 1000
const MAX_RETRIES = 40
/**
 * Without the Navigation API, a router's URL change is detected by polling this long after a click.
 */
const POLL_DELAYS_MS = [0, 100, 400, 1500]
/** A router that notices our write may write the same URL again within this time. */
const ROUTER_REPEAT_MS = 1000

type State = Record<string, unknown> | null

/** The hash for an id. Undefined if the id has a lone surrogate, which a URL cannot encode. */
const hashFor = (id: string): string | undefined =>
  /\p{Cs}/u.test(id) ? undefined : id && `#${encodeURIComponent(id)}`

/** Whether the hash is a hash router's path, such as `#/about`, which must not be overwritten. */
const isRoute = (hash: string): boolean => /^#!?\//.test(hash)

function put({ history }: View, url: string, mode: 'push' | 'replace'): void {
  const state = history.state as State
  // Next.js ignores a write whose state has its `__NA` flag, and adds the flag back to one without
  // it. So write without the flag, and restore it if Next.js did not.
  const isMarked = state?.__NA === true
  history[`${mode}State`](isMarked ? { ...state, __NA: undefined } : state, '', url)
  if (isMarked && !(history.state as State)?.__NA) history.replaceState(state, '', url)
}

export function watchUrlHash(view: View, pushes: () => boolean, events: UrlEvents): UrlStore {
  const { location } = view
  const navigation = navigationOf(view)
  const [retryTimer, pollTimers] = [createCleanupSlot(), createCleanupSlot()]
  const written = new Map<string, number>()
  // Keys of the history entries that other code pushed, other than for a link click.
  const foreignEntries = new Set<string | undefined>()
  let lastUrl = { url: location.href, hash: location.hash }
  let isLinkPending = false
  let isWriting = false
  let hasPushed = false

  function recordUrl(): typeof lastUrl {
    const before = lastUrl
    lastUrl = { url: location.href, hash: location.hash }
    return before
  }

  function write(hash: string, mode: 'push' | 'replace', retries = 0): void {
    retryTimer.clear()
    const url = withoutHash(location.href) + hash
    if (url === location.href || isRoute(location.hash)) return
    isWriting = true
    try {
      put(view, url, mode)
    } catch {
      // Retried below. That check compares URLs, because Chromium drops such a write silently.
    }
    isWriting = false
    recordUrl()
    hasPushed ||= mode === 'push'
    routerIndex.recordIndex()
    written.set(url, Date.now())
    if (location.href !== url && retries < MAX_RETRIES)
      retryTimer.put(
        after(
          RETRY_MS,
          () => withoutHash(url) === withoutHash(location.href) && write(hash, mode, retries + 1),
        ),
      )
  }

  /** Reports a hash change made by other code. */
  function detectChange(): void {
    const before = recordUrl()
    if (lastUrl.hash && lastUrl.hash !== before.hash) events.onId(idIn(lastUrl.hash))
  }

  function onEntryChange(event: Event): void {
    const { navigationType } = event as { navigationType?: string }
    if (isWriting || navigationType === 'traverse') return
    const repeatsOurWrite =
      navigationType === 'replace' &&
      Date.now() - (written.get(location.href) ?? 0) < ROUTER_REPEAT_MS
    if (navigationType === 'push' && !isLinkPending)
      foreignEntries.add(navigation?.currentEntry?.key)
    if (repeatsOurWrite) recordUrl()
    // Deferred, because a router writes during a React commit, when state must not be set.
    else queueMicrotask(detectChange)
  }

  function onPopState(): void {
    const before = recordUrl()
    retryTimer.clear()
    if (lastUrl.hash === before.hash) return
    const isSameDocument = withoutHash(lastUrl.url) === withoutHash(before.url)
    if (lastUrl.hash) events.onReturn(idIn(lastUrl.hash))
    else if (isSameDocument && !(navigation && foreignEntries.has(navigation.currentEntry?.key)))
      events.onStart()
  }

  function onClick(event: MouseEvent): void {
    const url = urlOfClick(event)
    const isToHere = withoutHash(url) === withoutHash(location.href)
    const from = location.href
    isLinkPending = isToHere

    // A link counts only once the URL matches it: a blocker or a click handler may have cancelled
    // it.
    const poll = (): void => {
      if (!isLinkPending || location.href !== url) return detectChange()
      isLinkPending = false
      recordUrl()
      const isPlaceholder = url.endsWith('#') && from === url
      if (lastUrl.hash) events.onId(idIn(lastUrl.hash))
      else if (!isPlaceholder) events.onStart()
    }
    const timers = POLL_DELAYS_MS.map((ms) => after(ms, poll))
    pollTimers.put(
      combine(
        ...timers,
        after(Math.max(...POLL_DELAYS_MS), () => (isLinkPending = false)),
      ),
    )
  }

  // Any hash navigation fires `popstate`, and does so before the browser jumps to the anchor.
  const stopPopState = listen(view, 'popstate', onPopState, { capture: true })
  // Must come after our `popstate` listener, because its own may stop the event's propagation.
  const routerIndex = guardRouterIndex(view, () => hasPushed)

  return {
    read: () => idIn(location.hash),
    write(id, isCorrection) {
      const hash = hashFor(id)
      if (hash !== undefined) write(hash, pushes() && !isCorrection ? 'push' : 'replace')
    },
    stop: combine(
      stopPopState,
      routerIndex.stop,
      listen(view, 'click', onClick, { capture: true }),
      navigation && listen(navigation, 'currententrychange' as 'change', onEntryChange),
      retryTimer.clear,
      pollTimers.clear,
    ),
  }
}
