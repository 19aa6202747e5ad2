import { abs, bisect, clamp, max, min, round } from '../util/math'

/** Whole-pixel measurements of the same place differ by up to this much. */
export const ROUNDING_PX = 1.5

/** Content that overflows by no more than this is not worth a page or a step of its own. */
export const NEGLIGIBLE_PX = 3

/** A loop's room to scroll on each side of its middle: more than anyone travels between two rests. */
export const RUNWAY_PX = 1e5

/** A stretch of the axis, in pixels from the start of the content, in either text direction. */
export interface Span {
  start: number
  end: number
  /** The share of it that lies before the alignment point. */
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
  /** Whether it has a CSS transition, which a write of ours might start. */
  hasTransition: boolean
}

/** The scroll container on the axis. */
export interface Track {
  boxes: Box[]
  /** The indices of the boxes in the order in which they lie. A grid may differ from the DOM. */
  order: number[]
  /** The length of the longest box. */
  longest: number
  /** The space between two neighbours. */
  gap: number
  view: number
  /** The furthest position it can scroll to. */
  range: number
  /** Its scroll padding. */
  padBefore: number
  padAfter: number
  /** The length after which a loop repeats; 0 if it has ends. */
  lap: number
}

/** How far before (negative) and after its position a page that is longer than the view can rest. */
export type Overhang = readonly [before: number, after: number]
export const NO_OVERHANG: Overhang = [0, 0]

export interface Pages {
  /** The position of each page, rising. */
  offsets: number[]
  /** The overhang of each page that has one. */
  overhangs: Partial<Record<number, Overhang>>
  /** The page of each item. */
  pages: number[]
  /** For each item, the stretch that is aligned when its page is shown. */
  spans: Span[]
}

/** Where a CSS alignment lies in a length, from 0 to 1. */
export function shareOf(align: string): number {
  if (/center/.test(align)) return 0.5
  return /end/.test(align) ? 1 : 0
}

/** The part of the view that the scroll padding leaves for a page. */
export const roomOf = ({ view, padBefore, padAfter }: Track): number => view - padBefore - padAfter

/** The position at which a span lies at its alignment point, reachable or not. */
export const stopOf = (track: Track, { start, end, align }: Span): number =>
  start - track.padBefore + align * (end - start - roomOf(track))

/** Brings a distance within half a lap of 0. With no lap it stays as it is. */
export const wrap = (distance: number, lap: number): number =>
  lap ? distance - round(distance / lap) * lap : distance

/** Sorts items into pages: one each, or as many as fit. Pages that would look alike become one. */
export function toPages(track: Track, fillsPages: boolean): Pages {
  const { boxes, order, view, range, lap } = track
  // A hidden root has no geometry, so each of its items stays a page.
  const isShown = view > 0
  const spans = new Array<Span>(boxes.length)
  let open: Span | undefined
  for (const i of order) {
    const { start, end, align } = boxes[i]
    if (open && isShown && fillsPages && end - open.start <= roomOf(track) + NEGLIGIBLE_PX)
      open.end = max(open.end, end)
    else open = { start, end, align }
    spans[i] = open
  }

  const offsets: number[] = []
  const overhangs: Pages['overhangs'] = {}
  const pages = new Array<number>(boxes.length)
  for (const i of order) {
    const stop = stopOf(track, spans[i])
    const offset = lap ? stop : clamp(stop, 0, range)
    const looksAlike = isShown && offset - (offsets.at(-1) ?? -Infinity) <= NEGLIGIBLE_PX
    if (!looksAlike) offsets.push(offset)
    pages[i] = offsets.length - 1
    const { start, end, size } = boxes[i]
    if (isShown && size > view + NEGLIGIBLE_PX)
      overhangs[pages[i]] = [min(0, start - offset), max(0, end - view - offset)]
  }
  return { offsets, overhangs, pages, spans }
}

/** The page whose position is nearest. */
export function pageAt({ offsets, overhangs, lap }: Track & Pages, position: number): number {
  const count = offsets.length
  if (!count) return 0
  const inFirstLap = offsets[0] + lap / 2 + wrap(position - offsets[0] - lap / 2, lap)
  const next = bisect(count, (page) => offsets[page] >= inFirstLap)
  const before = lap ? (next + count - 1) % count : max(0, next - 1)
  const after = lap ? next % count : min(count - 1, next)
  function distanceTo(page: number): number {
    const [from, to] = overhangs[page] ?? NO_OVERHANG
    return abs(wrap(offsets[page] + (from + to) / 2 - position, lap)) - (to - from) / 2
  }
  return distanceTo(after) < distanceTo(before) ? after : before
}

/** The position of a page. In a loop it is the one next to `from`, in the way of `step` if given. */
export function offsetOf(
  { offsets, lap }: Track & Pages,
  page: number,
  from: number,
  step = 0,
): number {
  const offset = offsets.at(page) ?? 0
  if (!lap) return offset
  const shortWay = wrap(offset - from, lap)
  const isAgainstStep = shortWay * step < -ROUNDING_PX
  return from + shortWay + (isAgainstStep ? lap * step : 0)
}

/** How far a loop moves an item from its place, so that it lies near the view. */
export function shiftOf(
  { view, lap }: Track,
  { start, end, align }: Span,
  position: number,
): number {
  if (!lap) return 0
  // Items too few to fill the view gather at the alignment point.
  const middle = position + view / 2 + (lap < view ? (align - 0.5) * (view - lap) : 0)
  return round((middle - (start + end) / 2) / lap) * lap
}

/** How many pixels of an item lie inside the view; negative for one that lies outside. */
export function overlapOf(track: Track, box: Span, position: number): number {
  const from = position - shiftOf(track, box, position)
  return min(box.end, from + track.view) - max(box.start, from)
}

/** Whether all of an item is in view. */
export const isWhole = (track: Track, box: Span, position: number): boolean =>
  overlapOf(track, box, position) >= box.end - box.start - ROUNDING_PX

/** The indices of the items in view, or within `margin` of it. It does not walk the others. */
export function indicesInView(track: Track, position: number, margin = 0): number[] {
  const { boxes, order, longest, view, lap } = track
  const firstFrom = (start: number): number =>
    bisect(order.length, (rank) => boxes[order[rank]].start >= start)
  const startingNear = (from: number): number[] =>
    order.slice(firstFrom(from - margin - longest), firstFrom(from + view + margin))

  const inFirstLap = wrap(position, lap)
  const laps = lap ? [-1, 0, 1, 2] : [0]
  const near = laps.flatMap((count) => startingNear(inFirstLap + count * lap))
  return [...new Set(near)]
    .filter((i) => overlapOf(track, boxes[i], position) + margin > ROUNDING_PX)
    .sort((a, b) => a - b)
}
