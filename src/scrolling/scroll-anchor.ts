// Scroll anchoring: keeps the same item in view when the layout changes, even if that item ends up
// on a different page number.
import { isFullyVisible, ROUNDING_PX, wrap, type Box } from '../layout/geometry'
import { itemsOf, rankOf, type Layout } from '../layout/layout'
import { persistentState } from '../pager/pager'
import type { InternalPager } from '../pager/internal'
import { clamp } from '../util/math'

export interface ScrollAnchor {
  /** The item to keep in view. Until the layout changes it is undefined: the page's first item. */
  item?: HTMLElement
  /** The offset from the page's position at which the root rests, so that the item stays in place. */
  pageOffset: number
}

const createAnchor = (): ScrollAnchor => ({ pageOffset: 0 })

export const anchorOf = (pager: InternalPager): ScrollAnchor => persistentState(pager, createAnchor)

/** Resets the anchor for a move. `pageOffset` is non-zero only within a page longer than the view. */
export function resetAnchor(pager: InternalPager, pageOffset = 0): void {
  Object.assign(anchorOf(pager), { item: undefined, pageOffset })
}

/** A comparable key of the values that determine where an item is aligned in the view. */
const shapeOf = ({ view, padBefore, padAfter }: Layout, { size, align }: Box): string =>
  [view, padBefore, padAfter, size, align].join()

/**
 * The page and offset for a position that may be between two pages. It is chosen so that going to
 * the next page skips no item.
 */
function pageNear(layout: Layout, position: number): { page: number; pageOffset: number } {
  const { loopLength, count, order, boxes } = layout
  const offsetFromPage = (page: number): number =>
    wrap(position - layout.offsetOf(page, position), loopLength)
  const nearest = layout.pageAt(position)
  if (Math.abs(offsetFromPage(nearest)) <= ROUNDING_PX) return { page: nearest, pageOffset: 0 }
  const last = order.at(rankOf(layout, nearest + 1) - 1) ?? 0
  const isShown = offsetFromPage(nearest) > 0 || isFullyVisible(layout, boxes[last], position)
  const page = isShown || !(nearest || loopLength) ? nearest : (nearest + count - 1) % count
  return { page, pageOffset: offsetFromPage(page) }
}

/** Converts an anchor in the old layout to the matching page and anchor in the new layout. */
export function carryAnchor(
  anchor: ScrollAnchor,
  oldPage: number,
  old: Layout,
  layout: Layout,
): ScrollAnchor & { page: number } {
  const held = anchor.item ? old.items.indexOf(anchor.item) : -1
  const from = held < 0 ? old.pages.indexOf(oldPage) : held
  // Do not map items between a hidden and a visible root: a hidden one cannot group them.
  const to = from < 0 || layout.view > 0 !== old.view > 0 ? -1 : layout.indexFrom(old, from)
  if (to < 0) return { item: anchor.item, page: oldPage, pageOffset: 0 }

  const [item, box, oldBox] = [layout.items[to], layout.boxes[to], old.boxes[from]]
  const isAlike = item === old.items[from] && shapeOf(layout, box) === shapeOf(old, oldBox)
  if (!isAlike || !layout.view) return { item, page: layout.pages[to], pageOffset: 0 }
  const distance = wrap(old.offsetOf(oldPage, 0) + anchor.pageOffset - oldBox.start, old.loopLength)
  const position = box.start + distance
  return {
    item,
    ...pageNear(layout, layout.loopLength ? position : clamp(position, 0, layout.range)),
  }
}

/** Like `carryAnchor`, for a scroll container that keeps the position within a page by itself. */
export const carryPage: typeof carryAnchor = (_anchor, oldPage, old, layout) => ({
  page: layout.pageOfItem(old.itemOf(oldPage), old, oldPage) ?? oldPage,
  pageOffset: 0,
})

/**
 * The items of the current page or, if the root rests past that page's position, the items that are
 * fully visible there.
 */
export function itemsAt(pager: InternalPager): HTMLElement[] {
  const { layout, page } = pager
  const { pageOffset } = anchorOf(pager)
  const position = layout.offsetOf(page, 0) + pageOffset
  const near =
    pageOffset > 0 ? layout.order.slice(rankOf(layout, page), rankOf(layout, page + 2)) : []
  const shown = near.filter((i) => isFullyVisible(layout, layout.boxes[i], position))
  return shown.length ? shown.map((i) => layout.items[i]) : itemsOf(layout, page)
}
