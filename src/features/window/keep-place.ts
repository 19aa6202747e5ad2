// Decides where the window belongs after the sections have been measured again.
import type { Layout } from '../../layout/layout'
import { clamp } from '../../util/math'
import { IN_PLACE_PX } from '../placement/placement'
import { endOf, startOf } from './positions'

/** A place in a layout: a scroll position, and the section that it belongs to. */
export interface Place {
  layout: Layout
  page: number
  position: number
}

const isSame = (a: number, b: number): boolean => Math.abs(a - b) < IN_PLACE_PX

/** The position that shows the same part of a section as before. */
export function samePlaceIn(layout: Layout, page: number, old: Place, isResized: boolean): number {
  const [start, end] = [startOf(layout, page), endOf(layout, page)]
  const offset = old.position - startOf(old.layout, old.page)
  if (isSame(offset, 0)) return start
  // A section that grows by itself, as when an accordion opens, must not scroll to its new end.
  if (isResized && isSame(old.position, endOf(old.layout, old.page))) return end
  return clamp(start + offset, start, end)
}

/** Whether a section filled the window. Anywhere else, the browser keeps the place by itself. */
export const isInSection = ({ layout, page, position }: Place): boolean =>
  position > 0 && isSame(position, clamp(position, startOf(layout, page), endOf(layout, page)))

/**
 * Whether something else has scrolled since `old`, further than the change of layout explains.
 * Inside a tall section any movement counts, because the browser's scroll anchoring is more exact
 * there than we are.
 */
export function wasScrolled(old: Place, position: number, wanted: number): boolean {
  const wasAligned = isSame(old.position, startOf(old.layout, old.page))
  const explained = wasAligned ? Math.abs(wanted - old.position) : 0
  return Math.abs(position - old.position) >= explained + IN_PLACE_PX
}
