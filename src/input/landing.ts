// Calculates how far a finger may drag the root, and which page a drag settles on after release.
// Positions are scroll offsets in px, and increase towards the last page.
import { ROUNDING_PX } from '../layout/geometry'
import { canPaginateTo } from '../pager/pages'
import { viewportOf } from '../pager/root'
import type { InternalPager } from '../pager/internal'
import type { WithOptions } from '../pager/types'
import { fillsPages } from '../scrolling/options'
import { clamp } from '../util/math'

/** A release is projected ahead by this much time at the release velocity. */
const PROJECTION_MS = 200
/** The projection time for a flick on a strip (see `isStrip`). It approximates native momentum. */
const MOMENTUM_MS = 325
/** A long momentum scroll takes up to this many times as long as a page turn. */
const MAX_DURATION_FACTOR = 3
/**
 * A release faster than this is a flick, which turns a page however short the drag. The threshold
 * for a finger is lower because it has less room to move than a mouse.
 */
const MOUSE_FLICK_PX_PER_MS = 0.3
const FINGER_FLICK_PX_PER_MS = 0.2
/** A touch that ends less than this far from its start is a tap. */
const TAP_PX = 10

/** The state of a drag at release. All values are positive towards the last page. */
export interface Release {
  scrollPosition: number
  /** How far the pointer has pulled past the limits of the drag, in px. */
  overscroll: number
  /** In px per ms. */
  velocity: number
  /** The net distance of the whole drag, in px. */
  travelled: number
  isFinger: boolean
}

/** Where a released drag comes to rest. */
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

/**
 * A strip is a root whose items are at most half a viewport long and need not move a page at a
 * time. One swipe may scroll past any number of them. Sections in the window never form one.
 */
function isStrip(pager: InternalPager): boolean {
  const { longest, view } = pager.layout
  const hasSmallItems = longest > 0 && longest <= view / 2
  return hasSmallItems && !pager.container && (!fillsPages(pager) || isThumbnails(pager))
}

/**
 * The scroll offset of the page that was last requested. It is not cached, because the layout may
 * change during a drag.
 */
const targetOffsetOf = (pager: InternalPager): number =>
  pager.layout.offsetOf(pager.target, viewportOf(pager).destination())

/** The furthest position that one swipe may reach in a direction: normally the adjacent page. */
function limitOf(pager: InternalPager, direction: number): number {
  const { layout, settings } = pager
  const targetOffset = targetOffsetOf(pager)
  const page = pager.beside(direction)
  if (settings.isFree) return direction * Infinity
  if (page === undefined || !canPaginateTo(pager, page)) return targetOffset
  if (isStrip(pager)) return direction * Infinity
  const offset = layout.offsetOf(page, targetOffset, direction)
  // With `loop="wrap"` the adjacent page may be at the other end, where a drag cannot go.
  return (offset - targetOffset) * direction > 0 ? offset : targetOffset
}

/**
 * The minimum and maximum positions to which a finger may drag the root. The range always includes
 * the current position, which may be beyond the limits if the finger stopped an animation.
 */
export const dragLimitsOf = (pager: InternalPager, scrollPosition: number): [number, number] => [
  Math.max(0, Math.min(scrollPosition, limitOf(pager, -1))),
  Math.min(pager.layout.range, Math.max(scrollPosition, limitOf(pager, 1))),
]

/**
 * Where momentum stops on a strip: the projected position, moved back one item at a time until
 * `canPaginate` allows its page.
 */
function momentumEndOf(pager: InternalPager, scrollPosition: number, velocity: number): number {
  const { layout } = pager
  const stride = layout.longest * Math.sign(velocity)
  let position = clamp(scrollPosition + velocity * MOMENTUM_MS, 0, layout.range)
  while ((position - scrollPosition) * stride > 0 && !canPaginateTo(pager, layout.pageAt(position)))
    position -= stride
  return position
}

/**
 * A finger cannot drag towards a page that `canPaginate` refuses. If it has pulled far enough to
 * turn to that page, it still asks for it, so that the refusal is reported.
 */
function refusedLanding(pager: InternalPager, pulledTo: number, pull: number): Landing | undefined {
  const step = Math.sign(pull)
  const page = step ? pager.beside(step) : undefined
  if (page === undefined || canPaginateTo(pager, page)) return undefined
  return pager.layout.pageAt(pulledTo) === pager.target
    ? undefined
    : { page, position: pulledTo, step }
}

/**
 * Chooses where a drag settles. A slow release goes to the nearest page, and a flick goes at least
 * one page in its direction. With snapping off, the root stops at the projected position.
 */
export function landingOf(
  pager: InternalPager,
  { scrollPosition, overscroll, velocity, travelled, isFinger }: Release,
): Landing {
  const { layout, settings, target } = pager
  // Limit the projection to half a viewport, so that it cannot carry a drag past the next page.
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
    // Compare positions rather than pages: in a short loop, a drag of one loop length reaches the
    // same page at another position.
    step: Math.abs(position - targetOffset) > ROUNDING_PX ? Math.sign(position - targetOffset) : 0,
    durationFactor: hasMomentum
      ? clamp((2 * Math.abs(position - scrollPosition)) / layout.view, 1, MAX_DURATION_FACTOR)
      : 1,
  }
  if (!isFlick)
    return refusedLanding(pager, scrollPosition + overscroll, overscroll) ?? nearestLanding

  // A finger that flicks back against its drag cancels the turn to the adjacent page.
  if (isReversed) return isFinger && nearest === pager.beside(-direction) ? stay : nearestLanding
  // A flick goes at least one page beyond the last requested page, even if the animation to that
  // page has not finished.
  if (nearestLanding.step === direction) return nearestLanding
  const page = pager.beside(direction)
  if (page === undefined) return stay
  return { page, position: layout.offsetOf(page, targetOffset, direction), step: direction }
}
