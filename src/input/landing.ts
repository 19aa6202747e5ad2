// How far a drag may go, and where it comes to rest.
import { ROUNDING_PX } from '../layout/geometry'
import { allows } from '../pager/pages'
import { viewportOf } from '../pager/root'
import type { InternalPager } from '../pager/internal'
import type { WithOptions } from '../pager/types'
import { fillsPages } from '../scrolling/options'
import { clamp } from '../util/math'

/** Thrown content lands where this much more time at its speed would take it. */
const PROJECTION_MS = 200
/** The same for a flick on a strip, which coasts about as far as native scrolling does. */
const MOMENTUM_MS = 325
/** A long coast takes up to this many times as long as a page turn. */
const MAX_DURATION_FACTOR = 3
/** A release at least this fast turns a page. A finger moves over less room than a mouse. */
const MOUSE_FLICK_PX_PER_MS = 0.3
const FINGER_FLICK_PX_PER_MS = 0.2
/** A finger that has moved by less than this has tapped. */
const TAP_PX = 10

/** A drag, as the pointer lets go. Positions and speeds count towards the last page. */
export interface Release {
  scrollPosition: number
  velocity: number
  travelled: number
  isFinger: boolean
}

export interface Landing {
  page: number
  position: number
  /** The direction of the page turn; 0 if there is none. */
  step: number
  /** How many times longer than usual the animation takes. */
  durationFactor?: number
}

/** Thumbnails are grouped into pages for the wheel and the buttons, but a finger moves them freely. */
const isThumbnails = ({ options }: WithOptions<{ 'data-snappy-thumbs'?: string }>): boolean =>
  options['data-snappy-thumbs'] !== undefined

/** A strip shows several small items at once, and a finger may carry any number of them past. */
function isStrip(pager: InternalPager): boolean {
  const { longest, view } = pager.layout
  return (!fillsPages(pager) || isThumbnails(pager)) && longest > 0 && longest <= view / 2
}

/** Where the current page lies. Ask anew each time: the layout may change under a finger. */
const targetOffsetOf = (pager: InternalPager): number =>
  pager.layout.offsetOf(pager.target, viewportOf(pager).destination())

/** The furthest position in a direction that one swipe leads to. */
function limitOf(pager: InternalPager, direction: number): number {
  const { layout, settings } = pager
  const targetOffset = targetOffsetOf(pager)
  const page = pager.beside(direction)
  if (settings.isFree) return direction * Infinity
  if (page === undefined || !allows(pager, page)) return targetOffset
  if (isStrip(pager)) return direction * Infinity
  const offset = layout.offsetOf(page, targetOffset, direction)
  // With `loop="wrap"` the next page may lie at the other end.
  return (offset - targetOffset) * direction > 0 ? offset : targetOffset
}

/** The positions between which a finger moves the root. One that has caught a turn may be outside. */
export const dragLimitsOf = (pager: InternalPager, scrollPosition: number): [number, number] => [
  Math.max(0, Math.min(scrollPosition, limitOf(pager, -1))),
  Math.min(pager.layout.range, Math.max(scrollPosition, limitOf(pager, 1))),
]

/** Where momentum takes a strip: as far as its speed, its end and `canPaginate` allow. */
function momentumEndOf(pager: InternalPager, scrollPosition: number, velocity: number): number {
  const { layout } = pager
  const stride = layout.longest * Math.sign(velocity)
  let position = clamp(scrollPosition + velocity * MOMENTUM_MS, 0, layout.range)
  while ((position - scrollPosition) * stride > 0 && !allows(pager, layout.pageAt(position)))
    position -= stride
  return position
}

export function landingOf(
  pager: InternalPager,
  { scrollPosition, velocity, travelled, isFinger }: Release,
): Landing {
  const { layout, settings, target } = pager
  // Half a view cannot carry a drag past the next page.
  const projectedDistance = clamp(velocity * PROJECTION_MS, -layout.view / 2, layout.view / 2)
  const projected = clamp(scrollPosition + projectedDistance, 0, layout.range)
  if (settings.isFree) return { page: layout.pageAt(projected), position: projected, step: 0 }

  const targetOffset = targetOffsetOf(pager)
  const stay = { page: target, position: targetOffset, step: 0 }
  if (isFinger && Math.abs(travelled) < TAP_PX) return stay

  const isFlick = Math.abs(velocity) > (isFinger ? FINGER_FLICK_PX_PER_MS : MOUSE_FLICK_PX_PER_MS)
  const direction = Math.sign(velocity)
  const isReversed = direction !== Math.sign(travelled)
  const hasMomentum = isFinger && isFlick && !isReversed && isStrip(pager)
  const released = isFinger ? scrollPosition : projected
  const destination = hasMomentum ? momentumEndOf(pager, scrollPosition, velocity) : released
  const nearest = layout.pageAt(destination)
  const position = layout.offsetOf(nearest, destination)
  const nearestLanding = {
    page: nearest,
    position,
    // In a short loop, a whole round leads to the same page in another position.
    step: Math.abs(position - targetOffset) > ROUNDING_PX ? Math.sign(position - targetOffset) : 0,
    durationFactor: hasMomentum
      ? clamp((2 * Math.abs(position - scrollPosition)) / layout.view, 1, MAX_DURATION_FACTOR)
      : 1,
  }
  if (!isFlick) return nearestLanding

  if (isReversed) return isFinger && nearest === pager.beside(-direction) ? stay : nearestLanding
  // A flick goes at least one page on from the last one asked for, even if that is yet to arrive.
  if (nearestLanding.step === direction) return nearestLanding
  const page = pager.beside(direction)
  if (page === undefined) return stay
  return { page, position: layout.offsetOf(page, targetOffset, direction), step: direction }
}
