// What a pointer does for the owner of its gesture.
import { scrollToOf } from '../scrolling/options'
import type { Axis } from '../util/axis'
import { noop } from '../util/events'
import { beginDrag, type DragMotion } from './drag-motion'
import { performClaim, type Owner } from './owner'

/** A pointer that has moved this far means one step. */
const STEP_PX = 24

/** A place on the screen, and when the pointer was there. */
export type Point = Record<Axis | 'time', number>

export const pointOf = (
  { clientX, clientY }: Touch | PointerEvent,
  { timeStamp }: Event,
): Point => ({ X: clientX, Y: clientY, time: timeStamp })

/** The axis that a pointer has mostly moved on. */
export const axisBetween = (from: Point, to: Point): Axis =>
  Math.abs(to.X - from.X) > Math.abs(to.Y - from.Y) ? 'X' : 'Y'

/** Whether the content follows the pointer. Any other claim is one step. */
export const followsPointer = ({ pager, gesture, claim }: Owner): boolean =>
  claim.turns === true && gesture.axis === pager.axis && !!scrollToOf(pager)

/** Serves a claim once, when the pointer has moved far enough, and moves nothing until then. */
function stepOnce(owner: Owner): DragMotion {
  let travelled = 0
  let hasStepped = false
  return {
    move(pixels) {
      travelled += pixels
      if (hasStepped || Math.abs(travelled) < STEP_PX) return
      hasStepped = true
      performClaim(owner)
    },
    end: noop,
    stop: noop,
  }
}

/** Starts what a pointer does from now on. A locked paginator takes the gesture, and does nothing. */
export const beginMotionFor = (owner: Owner): DragMotion =>
  followsPointer(owner) && owner.pager.mayTurn()
    ? beginDrag(owner.pager, owner.gesture)
    : stepOnce(owner)
