// The URL, which we share with the page's router.
import type { View } from '../../util/dom'
import { after, combine, createSlot, listen } from '../../util/events'
import { idIn, urlOfClick, withoutHash } from './links'
import { guardRouterIndex, navigationOf } from './router-index'
import type { Address, AddressEvents } from './types'

/** Safari refuses history writes for a while after 100 in a row. A sandbox refuses them for good. */
const RETRY_MS = 1000
const MOST_RETRIES = 40
/** Without the Navigation API, a router's write is looked for at these times after a click. */
const LOOKS_MS = [0, 100, 400, 1500]
/** A router that has heard of our write may repeat it for this long. */
const ECHO_MS = 1000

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

export function watchAddress(view: View, pushes: () => boolean, events: AddressEvents): Address {
  const { location } = view
  const navigation = navigationOf(view)
  const [retrying, looking] = [createSlot(), createSlot()]
  const written = new Map<string, number>()
  // The entries that others have pushed, and not for a link.
  const foreign = new Set<string | undefined>()
  let seen = { url: location.href, hash: location.hash }
  let looksAfterLink = false
  let isWriting = false
  let hasPushed = false

  function see(): typeof seen {
    const before = seen
    seen = { url: location.href, hash: location.hash }
    return before
  }

  function write(hash: string, mode: 'push' | 'replace', retries = 0): void {
    retrying.clear()
    const url = withoutHash(location.href) + hash
    if (url === location.href || isRoute(location.hash)) return
    isWriting = true
    try {
      put(view, url, mode)
    } catch {
      // It is tried again below. Chromium drops such a write without a word.
    }
    isWriting = false
    see()
    hasPushed ||= mode === 'push'
    routerIndex.note()
    written.set(url, Date.now())
    if (location.href !== url && retries < MOST_RETRIES)
      retrying.put(
        after(
          RETRY_MS,
          () => withoutHash(url) === withoutHash(location.href) && write(hash, mode, retries + 1),
        ),
      )
  }

  /** Follows a write by someone else. */
  function look(): void {
    const before = see()
    if (seen.hash && seen.hash !== before.hash) events.onId(idIn(seen.hash))
  }

  function onEntryChange(event: Event): void {
    const { navigationType } = event as { navigationType?: string }
    if (isWriting || navigationType === 'traverse') return
    const isEcho =
      navigationType === 'replace' && Date.now() - (written.get(location.href) ?? 0) < ECHO_MS
    if (navigationType === 'push' && !looksAfterLink) foreign.add(navigation?.currentEntry?.key)
    if (isEcho) see()
    // A router writes while React commits, when no state may be set.
    else queueMicrotask(look)
  }

  function onPopState(): void {
    const before = see()
    retrying.clear()
    if (seen.hash === before.hash) return
    const isSameDocument = withoutHash(seen.url) === withoutHash(before.url)
    if (seen.hash) events.onReturn(idIn(seen.hash))
    else if (isSameDocument && !(navigation && foreign.has(navigation.currentEntry?.key)))
      events.onStart()
  }

  function onClick(event: MouseEvent): void {
    const url = urlOfClick(event)
    const isToHere = withoutHash(url) === withoutHash(location.href)
    const from = location.href
    looksAfterLink = isToHere

    // A link counts once the URL is its own: a blocker or a handler may have refused it.
    const lookAgain = (): void => {
      if (!looksAfterLink || location.href !== url) return look()
      looksAfterLink = false
      see()
      const isPlaceholder = url.endsWith('#') && from === url
      if (seen.hash) events.onId(idIn(seen.hash))
      else if (!isPlaceholder) events.onStart()
    }
    const timers = LOOKS_MS.map((ms) => after(ms, lookAgain))
    looking.put(
      combine(
        ...timers,
        after(Math.max(...LOOKS_MS), () => (looksAfterLink = false)),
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
      retrying.clear,
      looking.clear,
    ),
  }
}
