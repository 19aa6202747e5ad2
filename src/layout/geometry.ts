// Pure functions on measured geometry: grouping items into pages, converting between pages and
// scroll positions, and finding the visible items. The "view" is the root's visible area.
import { bisect, clamp } from '../util/math'

/** Whole-pixel measurements of the same place differ by up to this much. */
export const ROUNDING_PX = 1.5

/** Content that overflows by no more than this is not worth a page or a step of its own. */
export const NEGLIGIBLE_PX = 3

/**
 * The scroll distance that an infinite loop has on each side of its middle. It is more than anyone
 * scrolls without stopping.
 */
export const RUNWAY_PX = 1e5

/** An interval on the axis, in pixels from the start of the content, in either text direction. */
export interface Span {
  start: number
  end: number
  /** The alignment point, as a fraction of the span: 0 is the start, 0.5 the centre and 1 the end. */
  align: number
}

/** The span of an item. */
export interface Box extends Span {
  /** Its size on the axis, and its height whatever the axis, both without margins. */
  size: number
  height: number
  /** The margins that count as part of the span. */
  marginBefore: number
  marginAfter: number
  /** Whether the item has a CSS transition, which our style changes might trigger. */
  hasTransition: boolean
}

/** The geometry of the scroll container and its items along the axis. */
export interface Track {
  boxes: Box[]
  /** The indices of the boxes in visual order. In a grid, this may differ from DOM order. */
  order: number[]
  /** The length of the longest box. */
  longest: number
  /** The space between two neighbours. */
  gap: number
  /** The size of the root's visible area. */
  view: number
  /** The furthest position it can scroll to. */
  range: number
  /** Its scroll padding. */
  padBefore: number
  padAfter: number
  /** The length after which an infinite loop repeats, or 0 if there is no such loop. */
  loopLength: number
}

/**
 * For a page longer than the view: how far before (negative) and after the page's position the root
 * can rest.
 */
export type Overhang = readonly [before: number, after: number]
export const NO_OVERHANG: Overhang = [0, 0]

export interface Pages {
  /** The scroll position of each page, in ascending order. */
  offsets: number[]
  /** The overhang of each page that has one. */
  overhangs: Partial<Record<number, Overhang>>
  /** The page of each item. */
  pages: number[]
  /** For each item, the span that is aligned when its page is shown. */
  spans: Span[]
}

/** Converts a CSS alignment keyword to a fraction: 0 for start, 0.5 for center and 1 for end. */
export function alignmentOf(align: string): number {
  if (/center/.test(align)) return 0.5
  return /end/.test(align) ? 1 : 0
}

/** The part of the view that the scroll padding leaves for a page. */
export const innerViewSize = ({ view, padBefore, padAfter }: Track): number =>
  view - padBefore - padAfter

/** The scroll position that aligns a span. It may be outside the scroll range. */
export const snapPositionOf = (track: Track, { start, end, align }: Span): number =>
  start - track.padBefore + align * (end - start - innerViewSize(track))

/** Wraps a distance to within half a loop length of 0. Without a loop, it is unchanged. */
export const wrap = (distance: number, loopLength: number): number =>
  loopLength ? distance - Math.round(distance / loopLength) * loopLength : distance

/**
 * Groups items into pages: one item each, or as many as fit. Pages at almost the same scroll
 * position are merged.
 */
export function toPages(track: Track, fillsPages: boolean): Pages {
  const { boxes, order, view, range, loopLength } = track
  // A hidden root has no geometry, so each of its items stays a page.
  const isShown = view > 0
  const spans = new Array<Span>(boxes.length)
  let open: Span | undefined
  for (const i of order) {
    const { start, end, align } = boxes[i]
    if (open && isShown && fillsPages && end - open.start <= innerViewSize(track) + NEGLIGIBLE_PX)
      open.end = Math.max(open.end, end)
    else open = { start, end, align }
    spans[i] = open
  }

  const offsets: number[] = []
  const overhangs: Pages['overhangs'] = {}
  const pages = new Array<number>(boxes.length)
  for (const i of order) {
    const stop = snapPositionOf(track, spans[i])
    const offset = loopLength ? stop : clamp(stop, 0, range)
    const looksAlike = isShown && offset - (offsets.at(-1) ?? -Infinity) <= NEGLIGIBLE_PX
    if (!looksAlike) offsets.push(offset)
    pages[i] = offsets.length - 1
    const { start, end, size } = boxes[i]
    if (isShown && size > view + NEGLIGIBLE_PX)
      overhangs[pages[i]] = [Math.min(0, start - offset), Math.max(0, end - view - offset)]
  }
  return { offsets, overhangs, pages, spans }
}

/** The page whose position is nearest. */
export function pageAt(
  { offsets, overhangs, loopLength }: Track & Pages,
  position: number,
): number {
  const count = offsets.length
  if (!count) return 0
  const inFirstLoop =
    offsets[0] + loopLength / 2 + wrap(position - offsets[0] - loopLength / 2, loopLength)
  const next = bisect(count, (page) => offsets[page] >= inFirstLoop)
  const before = loopLength ? (next + count - 1) % count : Math.max(0, next - 1)
  const after = loopLength ? next % count : Math.min(count - 1, next)
  function distanceTo(page: number): number {
    const [from, to] = overhangs[page] ?? NO_OVERHANG
    return Math.abs(wrap(offsets[page] + (from + to) / 2 - position, loopLength)) - (to - from) / 2
  }
  return distanceTo(after) < distanceTo(before) ? after : before
}

/**
 * The scroll position of a page. In a loop, this is the repetition nearest to `from`, in the
 * direction of `step` if that is given.
 */
export function offsetOf(
  { offsets, loopLength }: Track & Pages,
  page: number,
  from: number,
  step = 0,
): number {
  const offset = offsets.at(page) ?? 0
  if (!loopLength) return offset
  const shortWay = wrap(offset - from, loopLength)
  const isAgainstStep = shortWay * step < -ROUNDING_PX
  return from + shortWay + (isAgainstStep ? loopLength * step : 0)
}

/** How far a loop shifts an item from its natural position to bring it near the view. */
export function shiftOf(
  { view, loopLength }: Track,
  { start, end, align }: Span,
  position: number,
): number {
  if (!loopLength) return 0
  // If the items do not fill the view, they gather at the alignment point.
  const middle = position + view / 2 + (loopLength < view ? (align - 0.5) * (view - loopLength) : 0)
  return Math.round((middle - (start + end) / 2) / loopLength) * loopLength
}

/** How many pixels of an item are inside the view. Negative if the item is outside it. */
export function overlapOf(track: Track, box: Span, position: number): number {
  const from = position - shiftOf(track, box, position)
  return Math.min(box.end, from + track.view) - Math.max(box.start, from)
}

/** Whether all of an item is in view. */
export const isFullyVisible = (track: Track, box: Span, position: number): boolean =>
  overlapOf(track, box, position) >= box.end - box.start - ROUNDING_PX

/** The indices of the items in view, or within `margin` of it, found by binary search. */
export function indicesInView(track: Track, position: number, margin = 0): number[] {
  const { boxes, order, longest, view, loopLength } = track
  const firstFrom = (start: number): number =>
    bisect(order.length, (rank) => boxes[order[rank]].start >= start)
  const startingNear = (from: number): number[] =>
    order.slice(firstFrom(from - margin - longest), firstFrom(from + view + margin))

  const inFirstLoop = wrap(position, loopLength)
  const repetitions = loopLength ? [-1, 0, 1, 2] : [0]
  const near = repetitions.flatMap((count) => startingNear(inFirstLoop + count * loopLength))
  return [...new Set(near)]
    .filter((i) => overlapOf(track, boxes[i], position) + margin > ROUNDING_PX)
    .sort((a, b) => a - b)
}
