import type { Layout } from '../layout/layout'
import { persistentState } from '../pager/pager'
import { toPage } from '../pager/pages'
import { viewportOf } from '../pager/root'
import type { InternalPager } from '../pager/internal'
import { scrollToOf } from './options'
import { type carryAnchor, resetAnchor, anchorOf } from './scroll-anchor'

const createHistory = (): { hasLayout: boolean } => ({ hasLayout: false })

/**
 * Whether the root already showed its initial page before mounting. If so, any other scroll
 * position means that the visitor has scrolled.
 */
const mayBeScrolled = ({ el, container, settings, layout }: InternalPager): boolean =>
  container?.hasShownUrl ??
  (settings.page === 0 ||
    (el.hasAttribute('data-snappy-start') && layout.count === layout.numItems))

/** Applies a new layout, during the `options` event. With `carry`, the same item stays in view. */
export function setLayout(pager: InternalPager, layout: Layout, carry?: typeof carryAnchor): void {
  const { layout: old, page: oldPage } = pager
  const viewport = viewportOf(pager)
  const history = persistentState(pager, createHistory)
  const isFirst = !history.hasLayout
  history.hasLayout = true
  pager.layout = layout
  pager.numPages = layout.count
  // CSS snapping would follow an item that a behaviour is about to shift.
  if (isFirst && scrollToOf(pager)) viewport.setSnapping(false)
  pager.emit('layout')
  const scrolledTo = isFirst && mayBeScrolled(pager) ? viewport.position() : 0
  const anchor = anchorOf(pager)
  const oldPageOffset = anchor.pageOffset
  const { page: inView, ...carried } = scrolledTo
    ? { page: layout.pageAt(scrolledTo), pageOffset: 0 }
    : (carry?.(anchor, oldPage, old, layout) ?? { page: oldPage, pageOffset: 0 })
  // Until the first page change, stay on the initial index when items are added. Follow the item
  // instead if the user has scrolled to it or is touching it, or if the parent's `page` already
  // points at it.
  const isParentsPage = inView === toPage(pager.settings.page, layout.count)
  const followsItem = isFirst
    ? scrolledTo > 0 && inView > 0 && !isParentsPage
    : viewport.isTouched() || (inView !== oldPage && inView === pager.settings.page)
  const start = followsItem ? undefined : pager.store.startPage()
  const kept = toPage(start ?? inView, layout.count)
  pager.store.changeList({
    page: kept,
    leavesStartPage: followsItem,
    locate: ({ item, page }) => layout.pageOfItem(item, old, page) ?? toPage(page, layout.count),
  })
  if (start === undefined) Object.assign(anchor, carried)
  else resetAnchor(pager)
  if (isFirst || !scrollToOf(pager)) return
  if (pager.container) return pager.container.keepPlace(old, oldPage, kept)

  const near = viewport.state() === 'animating' ? viewport.destination() : viewport.lastPosition()
  const distance =
    layout.offsetOf(kept, near) + anchor.pageOffset - old.offsetOf(oldPage, near) - oldPageOffset
  // A running animation has an offset for the old text direction, so jump instead.
  if (layout.directionSign !== old.directionSign) viewport.jumpTo(viewport.destination() + distance)
  else viewport.shift(distance)
}
