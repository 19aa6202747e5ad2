import { visibleRectOf } from '../../input/covering'
import { rankOf } from '../../layout/layout'
import { declareOptions } from '../../pager/check'
import { persistentState } from '../../pager/pager'
import { pageAround } from '../../pager/pages'
import { pagerOf } from '../../pager/registry'
import { viewportOf } from '../../pager/root'
import type { InternalBehaviour, InternalPager } from '../../pager/internal'
import type { Move } from '../../pager/types'
import { idOf, selfAndAncestors, treeOf, windowOf } from '../../util/dom'
import { after, combine, createCleanupSlot } from '../../util/events'
import { hasEnv } from '../../util/warn'
import { watchAdapter } from './adapter'
import { watchUrlHash } from './url-hash'
import { watchAnchors } from './links'
import { checkHash, isAdapter, type HashAdapter, type HashOptions } from './options'
import type { UrlStore, UrlEvents } from './types'

interface HashState {
  startPage?: number
  writtenPage?: number
  /** The id in the URL, if it referred to the current page at the last update. */
  matchingId?: string
  /** True while the URL's id has not been shown yet. Its page may render after the paginator. */
  isWaiting?: boolean
}

/** After Back, the browser scrolls to the element named in the hash within this time. */
const JUMP_MS = 300
const ARRIVAL: Partial<Move> = { immediate: true, isArrival: true }

const createHashState = (): HashState => ({})

const findTarget = (el: HTMLElement, id: string): HTMLElement | null =>
  treeOf(el).getElementById(id)

/** The id of the current page or, if it has none, of the nearest earlier page that has one. */
function idForPage({ layout, page }: Pick<InternalPager, 'layout' | 'page'>): string {
  const upToHere = layout.order.slice(0, rankOf(layout, page) + 1)
  return upToHere.map((i) => idOf(layout.items[i])).findLast(Boolean) ?? ''
}

/** Where the page's id is stored: in the URL hash, through an adapter, or nowhere. */
function kindOf({ hash }: HashOptions): 'url' | 'adapter' | undefined {
  if (isAdapter(hash)) return 'adapter'
  return hash && typeof hash !== 'object' ? 'url' : undefined
}

/** Scrolls a tall page to an element inside it, because a router's link does not scroll. */
function scrollWithin(page: HTMLElement, target: HTMLElement): void {
  const offset = target.getBoundingClientRect().top - page.getBoundingClientRect().top
  const margin = parseFloat(windowOf(target).getComputedStyle(target).scrollMarginTop) || 0
  page.scrollTop += target === page ? -page.scrollTop : offset - margin
}

/** Syncs the page with the URL hash: deep links, anchors, a router's links, Back and Forward. */
export const hash: InternalBehaviour<HashOptions> = (pager) => {
  const { el } = pager
  const state = persistentState(pager, createHashState)
  const jumpBlocker = createCleanupSlot()

  /**
   * Goes to the element with an id, in nested paginators too. Returns false if the element is not
   * in one of this paginator's pages.
   */
  function reveal(id: string, how: Partial<Move> = {}): boolean {
    const target = findTarget(el, id)
    if (!target || !pager.running || pageAround(pager, target) === undefined) return false
    state.isWaiting = false
    for (const node of selfAndAncestors(target)) {
      const holder = pagerOf(node)
      const page = holder?.layout.kind === 'measured' ? pageAround(holder, target) : undefined
      if (!holder || page === undefined) continue
      const item = holder.layout.items.find((each) => each.contains(target))
      if (item) scrollWithin(item, target)
      holder.request(page, { source: 'hash', reveals: true, target, ...how })
    }
    return true
  }

  function undoJump(scroll: { isTaken: boolean }): void {
    scroll.isTaken = true
    viewportOf(pager).shift(0)
  }

  const events: UrlEvents = {
    onId(id) {
      const isTop = /^top$/i.test(id) && !findTarget(el, id)
      if (isTop) pager.request(0, { source: 'hash' })
      else reveal(id)
    },
    onReturn(id) {
      // A page with no id shares the URL of the page before it, so it already matches this history
      // entry. In that case stay on it, and undo the browser's jump to the anchor.
      if (pager.pageId || id !== idForPage(pager)) events.onId(id)
      else jumpBlocker.put(combine(pager.on('scroll', undoJump), after(JUMP_MS, jumpBlocker.clear)))
    },
    onStart: () => pager.request(state.startPage ?? 0, { source: 'hash' }),
  }
  let kind: ReturnType<typeof kindOf>
  let urlStore: UrlStore | undefined

  function connect(): void {
    if (kind === kindOf(pager.options)) return
    kind = kindOf(pager.options)
    urlStore?.stop()
    urlStore = undefined
    if (kind === 'adapter') urlStore = watchAdapter(() => pager.options.hash as HashAdapter, events)
    if (kind === 'url')
      urlStore = watchUrlHash(windowOf(el), () => pager.options.hash === 'push', events)
  }

  /**
   * Starts the page turn before the browser jumps to the anchor, so our animation overrides the
   * jump.
   */
  function onAnchor(id: string): void {
    const { mayPaginate, isFree } = pager.settings
    if (mayPaginate && !isFree) reveal(id, { source: kind === 'url' ? 'hash' : 'scroll' })
  }

  function onUpdate(move?: Move): void {
    const { page } = pager
    const isSamePage = page === state.writtenPage
    const hasTurned = move && !isSamePage && !/hash|layout/.test(move.source)
    state.startPage ??= page
    state.writtenPage = page
    connect()
    if (!urlStore) return
    urlStore.check?.()
    const id = urlStore.read()
    state.isWaiting ??= id !== '' && !pager.container?.hasShownUrl
    const linked = findTarget(el, id)
    const linkedPage = pageAround(pager, linked)
    if (hasTurned) {
      state.isWaiting = false
      // A link to the footer scrolls the window past the sections, and must keep its hash.
      const showsLinked = move.stay && linked && linkedPage === undefined && visibleRectOf(linked)
      if (linkedPage !== page && !showsLinked) urlStore.write(idForPage(pager))
    } else if (state.isWaiting && reveal(id, ARRIVAL)) {
      // Nested custom elements may initialise slightly later than this one.
      queueMicrotask(() => reveal(id, ARRIVAL))
    } else if (linkedPage !== page && pager.numPages && pager.target === page) {
      const hasListChanged = id === state.matchingId && (isSamePage || move?.source === 'layout')
      const wasRefused = isSamePage && linkedPage !== undefined && move && move.source !== 'layout'
      if (hasListChanged || wasRefused) urlStore.write(idForPage(pager), true)
    }
    const current = urlStore.read()
    const matches = current === idForPage(pager) || (current === id && linkedPage === page)
    state.matchingId = current && matches ? current : undefined
  }

  if (hasEnv && process.env.NODE_ENV !== 'production') declareOptions(pager, { hash: checkHash })
  return combine(
    pager.on('update', onUpdate),
    watchAnchors(windowOf(el), onAnchor),
    jumpBlocker.clear,
    () => urlStore?.stop(),
  )
}
