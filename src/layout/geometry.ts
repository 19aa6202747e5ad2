import { abs, clamp, max, min, round } from '../util/math'

/** Whole-pixel measurements of the same place differ by up to this much. */
export const ROUNDING_PX = 1.5

/** An item on the axis, in pixels from the start of the content, in either text direction. */
export interface Box {
  start: number
  end: number
  /** The share of it that lies before the alignment point. */
  align: number
  /** Its height, whatever the axis. */
  tall?: number
}

/** The scroll container on the axis. */
export interface Track {
  boxes: Box[]
  view: number
  /** The furthest position it can scroll to. */
  range: number
  /** Its scroll padding. */
  padBefore: number
  padAfter: number
  /** The length after which a loop repeats; 0 if it has ends. */
  lap: number
}

export interface Pages {
  /** The position of each page. A virtual list fills in only the mounted ones. */
  offsets: number[]
  /** The page of each item. */
  pages: number[]
  /** For each item, the stretch that is aligned when its page is shown. */
  spans: Box[]
}

export interface Layout extends Track, Pages {
  items: HTMLElement[]
  /** -1 where the axis runs against the screen; otherwise 1. */
  facing: number
}

/** Where a CSS alignment lies in a length, from 0 to 1. */
export const shareOf = (align: string): number => (/center/.test(align) ? 0.5 : +/end/.test(align))

/** The space between two items; 0 if there are fewer. */
export const gapOf = (boxes: Box[]): number => boxes[1]?.start - boxes[0]?.end || 0

/** The position at which a box lies at its alignment point, reachable or not. */
export const stopOf = ({ view, padBefore, padAfter }: Track, { start, end, align }: Box): number =>
  start - padBefore + align * (end - start - (view - padBefore - padAfter))

/** Brings a distance within half a lap of 0. With no lap it stays as it is. */
export const wrap = (distance: number, lap: number): number =>
  lap ? distance - round(distance / lap) * lap : distance

/** Sorts items into pages: one each, or as many as fit. Pages that would look alike become one. */
export const toPages = (track: Track, fillsPages: boolean): Pages => {
  const { boxes, view, range, padBefore, padAfter, lap } = track
  const offsets: number[] = []
  let span: Box

  const spans = boxes.map((box, i) => {
    if (
      i &&
      fillsPages &&
      view &&
      box.end - span.start <= view - padBefore - padAfter + ROUNDING_PX
    )
      span.end = box.end
    else span = { ...box }
    return span
  })

  const pages = spans.map((each) => {
    const offset = lap ? stopOf(track, each) : clamp(stopOf(track, each), 0, range)
    // A hidden root has no geometry, so each of its items stays a page.
    if (!(view && offset - offsets.at(-1)! <= ROUNDING_PX)) offsets.push(offset)
    return offsets.length - 1
  })
  return { offsets, pages, spans }
}

/** The page whose position is nearest. */
export const pageAt = ({ offsets, pages, lap }: Layout, position: number): number => {
  const distanceTo = (page: number): number => abs(wrap(offsets[page] - position, lap))
  return pages.reduce(
    (best, page) => (distanceTo(page) < distanceTo(best) ? page : best),
    pages[0] ?? 0,
  )
}

/** The position of a page. In a loop it is the one next to `from`, in the way of `step` if given. */
export const offsetOf = (
  { offsets, lap }: Layout,
  page: number,
  from: number,
  step?: number,
): number => {
  const offset = offsets[page] ?? 0
  const distance = wrap(offset - from, lap)
  return lap ? from + distance + (distance * step! < -ROUNDING_PX ? lap * step! : 0) : offset
}

/** How far a loop moves an item from its place, so that it lies near the view. */
export const shiftOf = (
  { view, lap }: Track,
  { start, end, align }: Box,
  position: number,
): number => {
  // Items too few to fill the view gather at the alignment point.
  const middle = position + view / 2 + (lap < view ? (align - 0.5) * (view - lap) : 0)
  return lap && round((middle - (start + end) / 2) / lap) * lap
}

/** How many pixels of an item lie inside the view; negative for one that lies outside. */
export const overlapOf = (track: Track, box: Box, position: number): number => {
  const from = position - shiftOf(track, box, position)
  return min(box.end, from + track.view) - max(box.start, from)
}

/** Whether all of an item is in view. */
export const isWhole = (track: Track, box: Box, position: number): boolean =>
  overlapOf(track, box, position) >= box.end - box.start - ROUNDING_PX
