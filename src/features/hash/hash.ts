import { rankOf } from '../../layout/layout'
import { declareOptions } from '../../pager/check'
import { persistentState } from '../../pager/pager'
import { pageAround } from '../../pager/pages'
import { pagerOf } from '../../pager/registry'
import { viewportOf } from '../../pager/root'
import type { InternalBehaviour, InternalPager } from '../../pager/internal'
import type { Move } from '../../pager/types'
import { idOf, selfAndAncestors, treeOf, windowOf } from '../../util/dom'
import { after, combine, createSlot } from '../../util/events'
import { hasEnv } from '../../util/warn'
import { watchAdapter } from './adapter'
import { watchAddress } from './url-hash'
import { watchAnchors } from './links'
import { checkHash, isAdapter, type HashAdapter, type HashOptions } from './options'
import type { Address, AddressEvents } from './types'

interface Links {
  startPage?: number
  writtenPage?: number
  /** The id in the URL, if it named the current page at the last update. */
  matchingId?: string
  /** The linked page may arrive later than the paginator does. */
  isWaiting?: boolean
}

/** After Back, the browser jumps to the element in the hash within this time. */
const JUMP_MS = 300
const ARRIVAL: Partial<Move> = { immediate: true, isArrival: true }

const createLinks = (): Links => ({})

const findTarget = (el: HTMLElement, id: string): HTMLElement | null =>
  treeOf(el).getElementById(id)

/** The id of the current page; if it has none, of the nearest page before it that has. */
function nameOf({ layout, page }: InternalPager): string {
  const upToHere = layout.order.slice(0, rankOf(layout, page) + 1)
  return upToHere.map((i) => idOf(layout.items[i])).findLast(Boolean) ?? ''
}

/** Who keeps the id. */
function kindOf({ hash }: HashOptions): 'url' | 'adapter' | undefined {
  if (isAdapter(hash)) return 'adapter'
  return hash && typeof hash !== 'object' ? 'url' : undefined
}

/** Scrolls a tall page to an element in it. A router's link scrolls nothing by itself. */
function scrollWithin(page: HTMLElement, target: HTMLElement): void {
  const offset = target.getBoundingClientRect().top - page.getBoundingClientRect().top
  const margin = parseFloat(windowOf(target).getComputedStyle(target).scrollMarginTop) || 0
  page.scrollTop += target === page ? -page.scrollTop : offset - margin
}

/** Ties the page to the URL hash: deep links, anchors, a router's links, Back and Forward. */
export const hash: InternalBehaviour<HashOptions> = (pager) => {
  const { el } = pager
  const links = persistentState(pager, createLinks)
  const staying = createSlot()

  /** Shows the element with an id, through nested paginators too. Says whether it is ours. */
  function reveal(id: string, how: Partial<Move> = {}): boolean {
    const target = findTarget(el, id)
    if (!target || !pager.running || pageAround(pager, target) === undefined) return false
    links.isWaiting = false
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

  const events: AddressEvents = {
    onId(id) {
      const isTop = /^top$/i.test(id) && !findTarget(el, id)
      if (isTop) pager.request(0, { source: 'hash' })
      else reveal(id)
    },
    onReturn(id) {
      // A page with no id has the URL of the page before it, so it shows this entry already.
      if (pager.pageId || id !== nameOf(pager)) events.onId(id)
      else staying.put(combine(pager.on('scroll', undoJump), after(JUMP_MS, staying.clear)))
    },
    onStart: () => pager.request(links.startPage ?? 0, { source: 'hash' }),
  }
  let kind: ReturnType<typeof kindOf>
  let address: Address | undefined

  function connect(): void {
    if (kind === kindOf(pager.options)) return
    kind = kindOf(pager.options)
    address?.stop()
    address = undefined
    if (kind === 'adapter') address = watchAdapter(() => pager.options.hash as HashAdapter, events)
    if (kind === 'url')
      address = watchAddress(windowOf(el), () => pager.options.hash === 'push', events)
  }

  /** A turn that has begun is ours, and so draws over the browser's jump. */
  function onAnchor(id: string): void {
    const { mayPaginate, isFree } = pager.settings
    if (mayPaginate && !isFree) reveal(id, { source: kind === 'url' ? 'hash' : 'scroll' })
  }

  function onUpdate(move?: Move): void {
    const { page } = pager
    const isSamePage = page === links.writtenPage
    const hasTurned = move && !isSamePage && !/hash|layout/.test(move.source)
    links.startPage ??= page
    links.writtenPage = page
    connect()
    if (!address) return
    address.check?.()
    const id = address.read()
    links.isWaiting ??= id !== ''
    const linkedPage = pageAround(pager, findTarget(el, id))
    if (hasTurned) {
      links.isWaiting = false
      if (linkedPage !== page) address.write(nameOf(pager))
    } else if (links.isWaiting && reveal(id, ARRIVAL)) {
      // Custom elements inside this one may start a moment after it.
      queueMicrotask(() => reveal(id, ARRIVAL))
    } else if (linkedPage !== page && pager.numPages && pager.target === page) {
      const hasListChanged = id === links.matchingId && (isSamePage || move?.source === 'layout')
      const wasRefused = isSamePage && linkedPage !== undefined && move && move.source !== 'layout'
      if (hasListChanged || wasRefused) address.write(nameOf(pager), true)
    }
    const current = address.read()
    const matches = current === nameOf(pager) || (current === id && linkedPage === page)
    links.matchingId = current && matches ? current : undefined
  }

  if (hasEnv && process.env.NODE_ENV !== 'production') declareOptions(pager, { hash: checkHash })
  return combine(
    pager.on('update', onUpdate),
    watchAnchors(windowOf(el), onAnchor),
    staying.clear,
    () => address?.stop(),
  )
}
