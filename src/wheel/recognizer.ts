// Groups wheel events into gestures, so that one swipe or flick turns one page. Browsers do not
// report where a gesture begins or ends, and momentum keeps firing events after the fingers leave.
//
// Terms used in this folder:
// - notch: one click of a mouse wheel.
// - flick: a short burst of notches, which turns one page.
// - roll: continuous turning of a wheel. It turns a page at regular intervals, called beats.
// - tick: one report from a touchpad, which reports at a fixed rate.
// - merged event: several ticks or notches that the browser coalesced while it was busy.
// - bunched events: separate events that were delayed, and then delivered almost together.
// - landing: fingers touching down on the touchpad, which stops any momentum.
import { crossOf, directionOf, type Axis, type Direction } from '../util/axis'
import { GESTURE_GAP_MS, LONG_STALL_MS, PAUSE_MS, TURN_PX, WOBBLE_WEIGHT } from './constants'
import { follow, type Follower } from './gesture-tracker'
import { isSwipe, leadingAxisOf, looksLikeNotch, magnitudeOf } from './intent'
import { toPixels, type WheelSample } from './sample'

/** One swipe, flick or roll. All of its samples return the same object, updated in place. */
export interface WheelGesture {
  /** The dominant axis. It is provisional while `turns` is 0, and fixed after that. */
  axis: Axis
  /** The sign of its deltas on that axis. */
  direction: Direction
  /**
   * The page turns requested: 0 until the gesture is clearly deliberate, then 1, plus 1 per beat.
   */
  turns: number
}

/** Movement that may yet become a gesture, and the size of its first event. */
interface Candidate {
  travel: Record<Axis, number>
  opening: number
}

/**
 * Returns a function that assigns each wheel sample to a gesture. It reads time only from the
 * samples, and takes constant time and memory per sample.
 */
export function createWheelRecognizer(): (sample: WheelSample) => WheelGesture {
  let gesture: WheelGesture = { axis: 'Y', direction: 1, turns: 0 }
  let follower: Follower | undefined
  let candidate: Candidate | undefined
  let time = -Infinity
  // The number of events with no delta since the last one that moved.
  let empties = 0
  // `momentum` is trusted only once it has been true: some systems expose it but never set it.
  let reportsMomentum = false

  function endGesture(): void {
    gesture = { ...gesture, turns: 0 }
    follower = candidate = undefined
  }

  /**
   * Adds an event that does not continue a gesture to the candidate, and starts a new gesture if
   * the movement is deliberate.
   */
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
    // Momentum can add to a candidate that fingers began, but cannot begin one.
    if (candidate || !isMomentum) consider(delta, elapsed, hasEnded)
    return gesture
  }
}
