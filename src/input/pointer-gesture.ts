// Shared by touch and mouse input. Once a gesture has an owner, this chooses what the pointer's
// movement does: drag the content, or perform a single step.
import { scrollToOf } from '../scrolling/options'
import type { Axis } from '../util/axis'
import { noop } from '../util/events'
import { beginDrag, type DragMotion } from './drag-motion'
import { performClaim, type Owner } from './owner'

/** When the content does not follow the pointer, moving this far performs one step. */
const STEP_PX = 24

/** A pointer position in client coordinates, with the timestamp of its event. */
export type Point = Record<Axis | 'time', number>

export const pointOf = (
  { clientX, clientY }: Touch | PointerEvent,
  { timeStamp }: Event,
): Point => ({ X: clientX, Y: clientY, time: timeStamp })

/** The axis along which the pointer has moved further. */
export const axisBetween = (from: Point, to: Point): Axis =>
  Math.abs(to.X - from.X) > Math.abs(to.Y - from.Y) ? 'X' : 'Y'

/**
 * Whether the content follows the pointer: the claim is a page turn, the gesture is along the
 * paginator's axis, and the paginator scrolls. Any other claim is performed as a single step.
 */
export const followsPointer = ({ pager, gesture, claim }: Owner): boolean =>
  claim.turns === true && gesture.axis === pager.axis && !!scrollToOf(pager)

/** A motion that drags nothing, and performs the claim once the pointer has moved `STEP_PX`. */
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

/**
 * Starts the motion that receives the rest of the pointer's movement. A paginator that may not turn
 * pages at the moment still consumes the gesture, but does not move.
 */
export const beginMotionFor = (owner: Owner): DragMotion =>
  followsPointer(owner) && owner.pager.mayTurn()
    ? beginDrag(owner.pager, owner.gesture)
    : stepOnce(owner)
