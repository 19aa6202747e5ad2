import { bisect, clamp } from '../util/math'
import {
  indicesInView,
  NO_OVERHANG,
  offsetOf,
  pageAt,
  RUNWAY_PX,
  type Overhang,
  type Span,
  type Track,
} from './geometry'
import type { Measurement } from './measure'

/** Where the pages lie. It never changes: new geometry is a new layout. */
export interface Layout extends Track {
  /** Whether the pages are found in the DOM, or placed by arithmetic. */
  kind: 'measured' | 'even'
  /** How many pages there are. */
  count: number
  /** The items that are in the DOM. `boxes`, `spans` and `pages` follow their order. */
  items: HTMLElement[]
  spans: Span[]
  pages: number[]
  /** The index of the first of them in the whole list, and the length of that list. */
  firstIndex: number
  numItems: number
  /** -1 where the axis runs against the screen; otherwise 1. */
  directionSign: number
  /** The position of a page. In a loop it is the one next to `from`, in the way of `step` if given. */
  offsetOf(page: number, from: number, step?: number): number
  overhangOf(page: number): Overhang
  /** The page whose position is nearest. */
  pageAt(position: number): number
  /** The page in which a node lies, by its place on the screen. */
  pageUnder?(node: Element): number | undefined
  /** Whether a page is there to be seen. */
  isMounted(page: number): boolean
  /** The index in `items` of what stands for an item of an earlier layout; -1 if nothing does. */
  indexFrom(old: Layout, index: number): number
  /** What identifies a page when the list changes: its first element, or its key. */
  itemOf(page: number): unknown
  /** Finds such an item of an earlier layout, where it was on `oldPage`. Undefined if nothing stands for it. */
  pageOfItem(item: unknown, old: Layout, oldPage: number): number | undefined
}

/** The place in `order` at which a page's items begin. */
export const rankOf = ({ order, pages }: Layout, page: number): number =>
  bisect(order.length, (rank) => pages[order[rank]] >= page)

/** The items of a page, if they are in the DOM. */
export const itemsOf = (layout: Layout, page: number): HTMLElement[] =>
  layout.order.slice(rankOf(layout, page), rankOf(layout, page + 1)).map((i) => layout.items[i])

/** The items in view at a position, or within `margin` of it. */
export const itemsInView = (layout: Layout, position: number, margin?: number): HTMLElement[] =>
  indicesInView(layout, position, margin).map((i) => layout.items[i])

/** The index in `items` of the one that stands for `old[index]`: itself, its replacement or the next. */
function successorOf(old: HTMLElement[], index: number, items: HTMLElement[]): number {
  const indices = new Map(items.map((item, i) => [item, i]))
  const kept = indices.get(old[index])
  if (kept !== undefined) return kept

  const wasThere = new Set(old)
  const before = old.findLastIndex((item, i) => i < index && indices.has(item))
  let successor = (indices.get(old[before]) ?? -1) + 1
  // Where a run of items was swapped for another, the second stands for the second.
  const isNew = (i: number): boolean => i < items.length && !wasThere.has(items[i])
  for (let left = index - before - 1; left && isNew(successor) && isNew(successor + 1); left--)
    successor++
  return successor
}

/** Pages that are all in the DOM, and known by their elements. */
export function measuredLayout(measured: Measurement): Layout {
  const { items, pages, offsets, loopLength, range } = measured
  const indexFrom: Layout['indexFrom'] = (old, index) =>
    Math.min(successorOf(old.items, index, items), items.length - 1)
  return {
    ...measured,
    kind: 'measured',
    count: offsets.length,
    firstIndex: 0,
    numItems: items.length,
    offsetOf(page, from, step) {
      // A root that has only now become a loop starts in the middle of its runway.
      const isOffRunway =
        loopLength > 0 && Math.abs(from - range / 2) > loopLength / 2 + RUNWAY_PX * 0.75
      return offsetOf(measured, page, isOffRunway ? range / 2 : from, step)
    },
    overhangOf: (page) => measured.overhangs[page] ?? NO_OVERHANG,
    pageAt: (position) => pageAt(measured, position),
    isMounted: () => true,
    indexFrom,
    itemOf: (page) => items[pages.indexOf(page)],
    pageOfItem(item, old, oldPage) {
      const known = old.items.indexOf(item as HTMLElement)
      const index = known < 0 ? old.pages.indexOf(oldPage) : known
      // A hidden root cannot tell how its items would be grouped.
      return index < 0 || measured.view > 0 !== old.view > 0
        ? undefined
        : pages[indexFrom(old, index)]
    },
  }
}

/** Pages of one size that are not measured at all. */
export const evenLayout = (
  count: number,
  size: number,
  view: number,
  directionSign = 1,
): Layout => ({
  kind: 'even',
  count,
  view,
  directionSign,
  range: Math.max(0, count - 1) * size,
  items: [],
  boxes: [],
  order: [],
  spans: [],
  pages: [],
  firstIndex: 0,
  numItems: 0,
  longest: 0,
  gap: 0,
  padBefore: 0,
  padAfter: 0,
  loopLength: 0,
  offsetOf: (page) => page * size,
  overhangOf: () => NO_OVERHANG,
  pageAt: (position) => clamp(Math.round(position / size), 0, count - 1),
  isMounted: () => true,
  indexFrom: () => -1,
  itemOf: () => undefined,
  pageOfItem: () => undefined,
})
