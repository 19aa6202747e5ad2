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

/** The positions of the pages. It is immutable: new geometry produces a new layout. */
export interface Layout extends Track {
  /** Whether the pages are measured in the DOM, or computed from a single page size. */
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
  /** -1 for a horizontal axis in right-to-left text, otherwise 1. */
  directionSign: number
  /**
   * The scroll position of a page. In a loop, this is the repetition nearest to `from`, in the
   * direction of `step` if that is given.
   */
  offsetOf(page: number, from: number, step?: number): number
  overhangOf(page: number): Overhang
  /** The page whose position is nearest. */
  pageAt(position: number): number
  /** The page that contains a node, judged by the node's position on screen. */
  pageUnder?(node: Element): number | undefined
  /** Whether a page is rendered in the DOM. */
  isMounted(page: number): boolean
  /** The index in `items` that corresponds to an item of an earlier layout, or -1 if none does. */
  indexFrom(old: Layout, index: number): number
  /** What identifies a page when the list changes: its first element, or its key. */
  itemOf(page: number): unknown
  /**
   * The current page of an `itemOf` result that was on `oldPage` in an earlier layout. Undefined if
   * no item corresponds to it.
   */
  pageOfItem(item: unknown, old: Layout, oldPage: number): number | undefined
}

/** The index in `order` of a page's first item. */
export const rankOf = ({ order, pages }: Layout, page: number): number =>
  bisect(order.length, (rank) => pages[order[rank]] >= page)

/** The items of a page, if they are in the DOM. */
export const itemsOf = (layout: Layout, page: number): HTMLElement[] =>
  layout.order.slice(rankOf(layout, page), rankOf(layout, page + 1)).map((i) => layout.items[i])

/** The items in view at a position, or within `margin` of it. */
export const itemsInView = (layout: Layout, position: number, margin?: number): HTMLElement[] =>
  indicesInView(layout, position, margin).map((i) => layout.items[i])

/**
 * The index in `items` of `old[index]` or, if that was removed, of its replacement or the next
 * item.
 */
function successorOf(old: HTMLElement[], index: number, items: HTMLElement[]): number {
  const indices = new Map(items.map((item, i) => [item, i]))
  const kept = indices.get(old[index])
  if (kept !== undefined) return kept

  const wasThere = new Set(old)
  const before = old.findLastIndex((item, i) => i < index && indices.has(item))
  let successor = (indices.get(old[before]) ?? -1) + 1
  // If a run of items was replaced by another run, match them up by their position in the run.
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
      // A root that has just become a loop starts in the middle of its scroll range.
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
export const uniformLayout = (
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
