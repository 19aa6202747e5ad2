// The URL, which we share with the page's router.
import type { View } from '../../util/dom'
import { after, combine, createSlot, listen } from '../../util/events'
import { idIn, urlOfClick, withoutHash } from './links'
import { guardRouterIndex, navigationOf } from './router-index'
import type { UrlStore, UrlEvents } from './types'

/** Safari refuses history writes for a while after 100 in a row. A sandbox refuses them for good. */
const RETRY_MS = 1000
const MAX_RETRIES = 40
/** Without the Navigation API, a router's write is looked for at these times after a click. */
const POLL_DELAYS_MS = [0, 100, 400, 1500]
/** A router that has heard of our write may repeat it for this long. */
const ROUTER_REPEAT_MS = 1000

type State = Record<string, unknown> | null

/** Half of a surrogate pair cannot be put in a URL. */
const hashFor = (id: string): string | undefined =>
  /\p{Cs}/u.test(id) ? undefined : id && `#${encodeURIComponent(id)}`

/** The hash belongs to a router that keeps its paths there. */
const isRoute = (hash: string): boolean => /^#!?\//.test(hash)

function put({ history }: View, url: string, mode: 'push' | 'replace'): void {
  const state = history.state as State
  // Next.js ignores a write that carries its mark, and puts the mark back on one that does not.
  const isMarked = state?.__NA === true
  history[`${mode}State`](isMarked ? { ...state, __NA: undefined } : state, '', url)
  if (isMarked && !(history.state as State)?.__NA) history.replaceState(state, '', url)
}

export function watchUrlHash(view: View, pushes: () => boolean, events: UrlEvents): UrlStore {
  const { location } = view
  const navigation = navigationOf(view)
  const [retryTimer, pollTimers] = [createSlot(), createSlot()]
  const written = new Map<string, number>()
  // The entries that others have pushed, and not for a link.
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
      // It is tried again below. Chromium drops such a write without a word.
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

  /** Follows a write by someone else. */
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
    // A router writes while React commits, when no state may be set.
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

    // A link counts once the URL is its own: a blocker or a handler may have refused it.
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

  // Any change of the hash fires `popstate`, and before the browser jumps to an anchor.
  const stopPopState = listen(view, 'popstate', onPopState, { capture: true })
  // Its listener comes after ours, which it may cut off.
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
