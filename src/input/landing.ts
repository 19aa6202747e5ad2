// How far a drag may go, and where it comes to rest.
import { allows } from '../pager/pages'
import { viewportOf } from '../pager/root'
import type { Pager } from '../pager/types'
import { fillsPages } from '../scrolling/options'
import { abs, clamp, max, min, sign } from '../util/math'

/** Thrown content lands where this much more time at its speed would take it. */
const THROW_MS = 200
/** A release at least this fast turns a page. A finger moves over less room than a mouse. */
const MOUSE_FLICK_PX_PER_MS = 0.3
const FINGER_FLICK_PX_PER_MS = 0.2
/** A finger that has moved by less than this has tapped. */
export const TAP_PX = 10

/** A drag, as the pointer lets go. Positions and speeds count towards the last page. */
export interface Release {
  at: number
  velocity: number
  travelled: number
  isFinger: boolean
}

export interface Landing {
  page: number
  position: number
  /** The direction of the page turn; 0 if there is none. */
  step: number
}

/** Where the current page lies. Ask anew each time: the layout may change under a finger. */
const homeOf = (pager: Pager): number =>
  pager.layout.offsetOf(pager.target, viewportOf(pager).aim())

/** The furthest position in a direction that one swipe leads to. */
function limitOf(pager: Pager, direction: number): number {
  const { layout, settings } = pager
  const home = homeOf(pager)
  const page = pager.beside(direction)
  if (settings.isFree) return direction * Infinity
  if (page === undefined || !allows(pager, page)) return home
  // Items that are turned one at a time, several to a view, follow the finger however far.
  const isStrip = !fillsPages(pager) && layout.longest > 0 && layout.longest <= layout.view / 2
  if (isStrip) return direction * Infinity
  const offset = layout.offsetOf(page, home, direction)
  // With `loop="wrap"` the next page may lie at the other end.
  return (offset - home) * direction > 0 ? offset : home
}

/** The positions between which a finger moves the root. One that has caught a turn may be outside. */
export const reachOf = (pager: Pager, at: number): [number, number] => [
  max(0, min(at, limitOf(pager, -1))),
  min(pager.layout.range, max(at, limitOf(pager, 1))),
]

export function landingOf(pager: Pager, { at, velocity, travelled, isFinger }: Release): Landing {
  const { layout, settings, target } = pager
  // Half a view cannot carry a drag past the next page.
  const throwing = clamp(velocity * THROW_MS, -layout.view / 2, layout.view / 2)
  const thrown = clamp(at + throwing, 0, layout.range)
  if (settings.isFree) return { page: layout.pageAt(thrown), position: thrown, step: 0 }

  const home = homeOf(pager)
  const stay = { page: target, position: home, step: 0 }
  if (isFinger && abs(travelled) < TAP_PX) return stay

  const aimed = isFinger ? at : thrown
  const nearest = layout.pageAt(aimed)
  const position = layout.offsetOf(nearest, aimed)
  const plain = { page: nearest, position, step: nearest === target ? 0 : sign(position - home) }
  const isFlick = abs(velocity) > (isFinger ? FINGER_FLICK_PX_PER_MS : MOUSE_FLICK_PX_PER_MS)
  if (!isFlick) return plain

  const direction = sign(velocity)
  const isTakenBack = direction !== sign(travelled)
  if (isTakenBack) return isFinger && nearest === pager.beside(-direction) ? stay : plain
  // A flick goes at least one page on from the last one asked for, even if that is yet to arrive.
  if (plain.step === direction) return plain
  const page = pager.beside(direction)
  if (page === undefined) return stay
  return { page, position: layout.offsetOf(page, home, direction), step: direction }
}
