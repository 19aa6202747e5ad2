import { crossOf, directionOf, type Axis, type Direction } from '../util/axis'
import { GESTURE_GAP_MS, LONG_STALL_MS, PAUSE_MS, TURN_PX, WOBBLE_WEIGHT } from './constants'
import { follow, type Follower } from './gesture-tracker'
import { isSwipe, leadingAxisOf, looksLikeNotch, magnitudeOf } from './intent'
import { toPixels, type WheelSample } from './sample'

/** One movement of the hand. All of its samples give the same object, updated in place. */
export interface WheelGesture {
  /** The axis it mainly runs along: a guess while `turns` is 0, and fixed from then on. */
  axis: Axis
  /** The sign of its deltas on that axis. */
  direction: Direction
  /** The page turns it asks for: 0 until it is clearly meant, then 1. A steady roll counts on. */
  turns: number
}

/** Movement that may yet become a gesture, and the size of its first event. */
interface Candidate {
  travel: Record<Axis, number>
  opening: number
}

/**
 * Makes a function that sorts wheel samples into gestures. It reads time only from the samples,
 * and takes constant time and memory for each.
 */
export function createWheelRecognizer(): (sample: WheelSample) => WheelGesture {
  let gesture: WheelGesture = { axis: 'Y', direction: 1, turns: 0 }
  let follower: Follower | undefined
  let candidate: Candidate | undefined
  let time = -Infinity
  let empties = 0
  // A browser may have the flag on a system that never sets it.
  let reportsMomentum = false

  function endGesture(): void {
    gesture = { ...gesture, turns: 0 }
    follower = candidate = undefined
  }

  /** Adds an event that continues no gesture to the candidate, and starts a gesture if that is meant. */
  function consider(delta: Record<Axis, number>, elapsed: number, isAfterEnd: boolean): void {
    const size = magnitudeOf(delta)
    const isNotch = !candidate && looksLikeNotch(delta)
    const { travel, opening } = candidate ?? { travel: { X: 0, Y: 0 }, opening: 0 }
    candidate = { travel, opening: opening || size }
    const isWobble = follower !== undefined && delta[gesture.axis] * gesture.direction > 0
    travel.X += delta.X * (isWobble ? WOBBLE_WEIGHT : 1)
    travel.Y += delta.Y * (isWobble ? WOBBLE_WEIGHT : 1)

    const axis = leadingAxisOf(travel)
    const changesAxis = follower !== undefined && axis !== gesture.axis
    const hasTravelled = changesAxis
      ? Math.abs(travel[axis]) > TURN_PX
      : isSwipe(travel, opening, size, elapsed)
    const isIntentional = hasTravelled || (isNotch && (isAfterEnd || elapsed >= PAUSE_MS))
    if (follower && !isIntentional) return

    if (follower) endGesture()
    gesture.axis = axis
    gesture.direction = directionOf(travel[axis])
    if (!isIntentional) return
    gesture.turns = 1
    follower = follow(size, isNotch)
    candidate = undefined
  }

  return (sample) => {
    const delta = toPixels(sample)
    if (!magnitudeOf(delta)) {
      empties++
      return gesture
    }
    reportsMomentum ||= sample.momentum === true
    const isMomentum = reportsMomentum ? sample.momentum === true : undefined
    const elapsed = Math.abs(sample.timeStamp - time)
    const pulse = { elapsed, isMomentum, empties }
    time = sample.timeStamp
    empties = 0

    const along = delta[gesture.axis] * gesture.direction
    const across = Math.abs(delta[crossOf(gesture.axis)])
    let hasEnded = elapsed >= (isMomentum ? LONG_STALL_MS : GESTURE_GAP_MS)
    if (follower && along * 2 > across && elapsed < LONG_STALL_MS) {
      candidate = undefined
      const verdict = follower({ ...pulse, size: along }, across > 0)
      if (verdict === 'beat') gesture.turns++
      if (verdict !== 'new') return gesture
      hasEnded = true
    }

    if (hasEnded) endGesture()
    // Momentum adds to what fingers began, but begins nothing.
    if (candidate || !isMomentum) consider(delta, elapsed, hasEnded)
    return gesture
  }
}
