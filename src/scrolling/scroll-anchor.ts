// The visitor looks at an item, not at a page number. That item outlasts each change of layout.
import { isWhole, ROUNDING_PX, wrap, type Box } from '../layout/geometry'
import { itemsOf, rankOf, type Layout } from '../layout/layout'
import { remember } from '../pager/pager'
import type { Pager } from '../pager/types'
import { abs, clamp } from '../util/math'

export interface Place {
  /** The item that is kept in view. Until a layout has changed, it is the page's first. */
  item?: HTMLElement
  /** How far beyond the page's own position the root rests, so that the item has not moved. */
  slip: number
}

const createPlace = (): Place => ({ slip: 0 })

export const placeOf = (pager: Pager): Place => remember(pager, createPlace)

/** Each move leads to a page itself, or to a place within one that is longer than the view. */
export function leavePlace(pager: Pager, slip = 0): void {
  Object.assign(placeOf(pager), { item: undefined, slip })
}

/** What decides where in the view an item belongs. */
const shapeOf = ({ view, padBefore, padAfter }: Layout, { size, align }: Box): string =>
  [view, padBefore, padAfter, size, align].join()

/** The page to be on at a position that may lie between two. The one after it leaves no item out. */
function pageNear(layout: Layout, position: number): { page: number; slip: number } {
  const { lap, count, order, boxes } = layout
  const slipFrom = (page: number): number => wrap(position - layout.offsetOf(page, position), lap)
  const nearest = layout.pageAt(position)
  if (abs(slipFrom(nearest)) <= ROUNDING_PX) return { page: nearest, slip: 0 }
  const last = order.at(rankOf(layout, nearest + 1) - 1) ?? 0
  const isShown = slipFrom(nearest) > 0 || isWhole(layout, boxes[last], position)
  const page = isShown || !(nearest || lap) ? nearest : (nearest + count - 1) % count
  return { page, slip: slipFrom(page) }
}

/** Finds a place of an old layout in a new one. */
export function carryPlace(
  place: Place,
  oldPage: number,
  old: Layout,
  layout: Layout,
): Place & { page: number } {
  const held = place.item ? old.items.indexOf(place.item) : -1
  const from = held < 0 ? old.pages.indexOf(oldPage) : held
  // A hidden root cannot tell how its items would be grouped.
  const to = from < 0 || layout.view > 0 !== old.view > 0 ? -1 : layout.indexFrom(old, from)
  if (to < 0) return { item: place.item, page: oldPage, slip: 0 }

  const [item, box, oldBox] = [layout.items[to], layout.boxes[to], old.boxes[from]]
  const isAlike = item === old.items[from] && shapeOf(layout, box) === shapeOf(old, oldBox)
  if (!isAlike || !layout.view) return { item, page: layout.pages[to], slip: 0 }
  const distance = wrap(old.offsetOf(oldPage, 0) + place.slip - oldBox.start, old.lap)
  const position = box.start + distance
  return { item, ...pageNear(layout, layout.lap ? position : clamp(position, 0, layout.range)) }
}

/** The items of the current page. Where the root rests beyond that, those that show in its stead. */
export function itemsAt(pager: Pager): HTMLElement[] {
  const { layout, page } = pager
  const { slip } = placeOf(pager)
  const position = layout.offsetOf(page, 0) + slip
  const near = slip > 0 ? layout.order.slice(rankOf(layout, page), rankOf(layout, page + 2)) : []
  const shown = near.filter((i) => isWhole(layout, layout.boxes[i], position))
  return shown.length ? shown.map((i) => layout.items[i]) : itemsOf(layout, page)
}
