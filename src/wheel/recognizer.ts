import { crossOf, type Axis, type Direction } from '../util/axis'
import { abs, max, min } from '../util/math'
import {
  CRAWL_PX,
  FRAME_MS,
  GESTURE_GAP_MS,
  INTENT_PX,
  LONG_STALL_MS,
  NOTCH_PX,
  PAUSE_MS,
  TURN_PX,
  WOBBLE_WEIGHT,
} from './constants'
import { trackNotches } from './notches'
import { trackSwipe, type Tracker } from './swipe'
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

/**
 * Makes a function that sorts wheel samples into gestures. It reads time only from the samples,
 * and takes constant time and memory for each.
 */
export const createWheelRecognizer = (): ((sample: WheelSample) => WheelGesture) => {
  let gesture: WheelGesture = { axis: 'Y', direction: 1, turns: 0 }
  let time = -Infinity
  // The travel that may yet become a gesture, and the size of its first event: 0 for none.
  let travel: Record<Axis, number>
  let opening = 0
  let swipe: Tracker
  let notches: Tracker | undefined

  return (sample) => {
    const delta = toPixels(sample)
    const size = max(abs(delta.X), abs(delta.Y))
    if (!size) return gesture

    const { momentum } = sample
    const elapsed = abs(time - (time = sample.timeStamp))
    const along = delta[gesture.axis] * gesture.direction
    const across = abs(delta[crossOf(gesture.axis)])
    let isNew: boolean | void = elapsed >= (momentum ? LONG_STALL_MS : GESTURE_GAP_MS)

    if (gesture.turns && along * 2 > across && elapsed < LONG_STALL_MS) {
      opening = 0
      if (across || momentum) notches = undefined
      isNew = swipe(along, elapsed, momentum) || notches?.(along, elapsed)
      if (!isNew) return gesture
    }

    if (isNew) gesture = { ...gesture, turns: (opening = 0) }
    // Fingers start with a pixel or two and drift sideways. A wheel does neither.
    const isNotch = !opening && size >= NOTCH_PX && !(delta.X && delta.Y)
    if (!opening) {
      // Momentum adds to what fingers began, but begins nothing.
      if (momentum) return gesture
      travel = { X: 0, Y: 0 }
    }
    const weight = gesture.turns && along > 0 ? WOBBLE_WEIGHT : 1
    const axis =
      abs((travel.X += delta.X * weight)) > abs((travel.Y += delta.Y * weight)) ? 'X' : 'Y'
    const lead = abs(travel[axis])
    const isMeant =
      (isNotch && (isNew || elapsed >= PAUSE_MS)) ||
      (gesture.turns && axis !== gesture.axis
        ? lead > TURN_PX
        : lead >= CRAWL_PX ||
          (lead >= INTENT_PX &&
            // A tail only shrinks, and a diagonal start has not shown its axis yet.
            size / max(1, elapsed / FRAME_MS) > min(opening, NOTCH_PX - 1) &&
            lead > abs(travel[crossOf(axis)]) * 2))
    opening ||= size

    if (isMeant) {
      if (gesture.turns) gesture = { ...gesture }
      gesture.turns = 1
      swipe = trackSwipe(size)
      notches = isNotch ? trackNotches(size, () => gesture.turns++) : undefined
      opening = 0
    } else if (gesture.turns) return gesture
    gesture.axis = axis
    gesture.direction = travel[axis] < 0 ? -1 : 1
    return gesture
  }
}
