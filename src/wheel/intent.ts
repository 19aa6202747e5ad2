// Whether movement that belongs to no gesture yet is meant as one.
import { crossOf, type Axis } from '../util/axis'
import { CRAWL_PX, INTENT_PX, MOST_ZOOM, NOTCH_PX, SLOWEST_TICK_MS } from './constants'

type Delta = Record<Axis, number>

export const magnitudeOf = ({ X, Y }: Delta): number => Math.max(Math.abs(X), Math.abs(Y))

export const leadingAxisOf = ({ X, Y }: Delta): Axis => (Math.abs(X) > Math.abs(Y) ? 'X' : 'Y')

/** Zoom makes the smallest notch smaller, but never a whole number, as fingers' first pixels are. */
export const isNotchSized = (size: number): boolean =>
  size >= NOTCH_PX || (size >= NOTCH_PX / MOST_ZOOM && !Number.isInteger(size))

/** Fingers start with a pixel or two and drift sideways. A wheel does neither. */
export const looksLikeNotch = (delta: Delta): boolean =>
  !(delta.X && delta.Y) && isNotchSized(magnitudeOf(delta))

/** Whether travel that opened with an event of size `opening` has become a swipe with this one. */
export function isSwipe(travel: Delta, opening: number, size: number, elapsed: number): boolean {
  const axis = leadingAxisOf(travel)
  const lead = Math.abs(travel[axis])
  // The tail of an old momentum only shrinks, and a diagonal start has not shown its axis yet.
  const hasGrown = size / Math.max(1, elapsed / SLOWEST_TICK_MS) > Math.min(opening, NOTCH_PX - 1)
  const isStraight = lead > Math.abs(travel[crossOf(axis)]) * 2
  return lead >= CRAWL_PX || (lead >= INTENT_PX && hasGrown && isStraight)
}
