// The geometry of a virtual list: pages of one size, of which the layout holds only a few.
import { clamp, round } from '../util/math'
import type { Layout } from './geometry'

/** The distance from one page to the next. */
export const strideOf = ({ boxes, view }: Layout): number =>
  (boxes.at(-1)!.start - boxes[0].start) / (boxes.length - 1) || view

/** The mounted page that is nearest to a place. */
export const mountedNear = ({ pages }: Layout, place: number): number =>
  clamp(round(place), pages[0], pages.at(-1)!)

/** Which page lies at a position, mounted or not, with a fraction between two pages. */
export const placeAt = (layout: Layout, position: number): number => {
  const from = (page: number): number => page + (position - layout.offsets[page]) / strideOf(layout)
  return from(mountedNear(layout, from(layout.pages[0])))
}

/** The counterpart of `placeAt`. */
export const positionOf = (layout: Layout, place: number): number => {
  const page = mountedNear(layout, place)
  return layout.offsets[page] + (place - page) * strideOf(layout)
}
