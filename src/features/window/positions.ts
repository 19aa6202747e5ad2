// Pure functions that say what a gesture may do from a scroll position of the window.
//
// Each section has a range of positions at which it fills the window: a single position, or for a
// tall section all those from its start to its end. The document scrolls normally inside such a
// range, and before and after the sections. From anywhere else, a gesture goes to the next section.
import type { Layout } from '../../layout/layout'
import type { Direction } from '../../util/axis'
import { IN_PLACE_PX } from '../placement/placement'

/** A section's range, as the distances from a position to its near and its far end. */
interface Range {
  page: number
  near: number
  far: number
}

export const startOf = (layout: Layout, page: number): number => layout.offsetOf(page, 0)

export const endOf = (layout: Layout, page: number): number =>
  startOf(layout, page) + layout.overhangOf(page)[1]

/** All ranges, in the order in which a scroll in `direction` passes them. Those behind are negative. */
function rangesFrom(layout: Layout, position: number, direction: Direction): Range[] {
  const distanceTo = (to: number): number =>
    Math.abs(to - position) < IN_PLACE_PX ? 0 : (to - position) * direction
  const ranges = Array.from({ length: layout.count }, (_, page) => {
    const ends = [distanceTo(startOf(layout, page)), distanceTo(endOf(layout, page))]
    return { page, near: Math.min(...ends), far: Math.max(...ends) }
  })
  return direction > 0 ? ranges : ranges.reverse()
}

/** Whether the position is inside a tall section with more of it to come, or outside the sections. */
export function scrollsNormally(layout: Layout, position: number, direction: Direction): boolean {
  const ranges = rangesFrom(layout, position, direction)
  return (
    ranges.every(({ near }) => near > 0) ||
    ranges.every(({ far }) => far < 0) ||
    ranges.some(({ near, far }) => near <= 0 && far > 0)
  )
}

/** The first section that a scroll in `direction` has yet to reach. */
export const pageAhead = (
  layout: Layout,
  position: number,
  direction: Direction,
): number | undefined => rangesFrom(layout, position, direction).find(({ near }) => near > 0)?.page

/** Where normal scrolling ends: on entering the sections, or else at the end of a section. */
export function stopAhead(
  layout: Layout,
  position: number,
  direction: Direction,
): number | undefined {
  const ranges = rangesFrom(layout, position, direction)
  // From the end of the last section, nothing stops the document.
  if (ranges.every(({ far }) => far <= 0)) return undefined
  const distance = ranges[0].near > 0 ? ranges[0].near : ranges.find(({ far }) => far >= 0)?.far
  return position + (distance ?? 0) * direction
}

/** The section at a position. Short sections at the end share one, so `current` wins a tie. */
export function sectionAt(layout: Layout, position: number, current: number): number {
  const nearest = layout.pageAt(position)
  const isTie = current < layout.count && startOf(layout, current) === startOf(layout, nearest)
  return isTie ? current : nearest
}
