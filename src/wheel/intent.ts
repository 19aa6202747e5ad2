// Decides whether movement that is not yet part of a gesture is deliberate enough to start one.
import { crossOf, type Axis } from '../util/axis'
import { CRAWL_PX, INTENT_PX, MOST_ZOOM, NOTCH_PX, SLOWEST_TICK_MS } from './constants'

type Delta = Record<Axis, number>

export const magnitudeOf = ({ X, Y }: Delta): number => Math.max(Math.abs(X), Math.abs(Y))

export const leadingAxisOf = ({ X, Y }: Delta): Axis => (Math.abs(X) > Math.abs(Y) ? 'X' : 'Y')

/**
 * Whether a delta is large enough for a notch. Zoom can shrink a notch below `NOTCH_PX`, but it is
 * then fractional, whereas the first deltas from a touchpad are whole numbers.
 */
export const isNotchSized = (size: number): boolean =>
  size >= NOTCH_PX || (size >= NOTCH_PX / MOST_ZOOM && !Number.isInteger(size))

/** Fingers start with a pixel or two and drift on the other axis. A wheel does neither. */
export const looksLikeNotch = (delta: Delta): boolean =>
  !(delta.X && delta.Y) && isNotchSized(magnitudeOf(delta))

/**
 * Whether the accumulated `travel` amounts to a swipe. `opening` is the size of its first event,
 * `size` is that of the latest, and `elapsed` is the time in ms since the previous event.
 */
export function isSwipe(travel: Delta, opening: number, size: number, elapsed: number): boolean {
  const axis = leadingAxisOf(travel)
  const lead = Math.abs(travel[axis])
  // Leftover momentum only shrinks, so require growth. A diagonal start has no clear axis yet.
  const hasGrown = size / Math.max(1, elapsed / SLOWEST_TICK_MS) > Math.min(opening, NOTCH_PX - 1)
  const isStraight = lead > Math.abs(travel[crossOf(axis)]) * 2
  return lead >= CRAWL_PX || (lead >= INTENT_PX && hasGrown && isStraight)
}
