import type { Axis, Direction } from '../util/axis'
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
import { BEAT, trackNotches } from './notches'
import { toPixels, type WheelSample } from './sample'
import { trackSwipe, type Tracker } from './swipe'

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
export function createWheelRecognizer(): (sample: WheelSample) => WheelGesture {
  let gesture: WheelGesture = { axis: 'Y', direction: 1, turns: 0 }
  let time = -Infinity
  // The travel that may yet become a gesture, and the size of its first event.
  let travelX = 0
  let travelY = 0
  let opening = 0
  let swipe: Tracker
  let notches: ReturnType<typeof trackNotches> | undefined

  return (sample) => {
    const { X: x, Y: y } = toPixels(sample)
    const size = max(abs(x), abs(y))
    if (!size) return gesture

    const { timeStamp, momentum } = sample
    const elapsed = abs(timeStamp - time)
    const along = (gesture.axis === 'X' ? x : y) * gesture.direction
    const across = abs(gesture.axis === 'X' ? y : x)
    // Fingers start with a pixel or two and drift sideways. A wheel does neither.
    const isNotch = size >= NOTCH_PX && !(x && y) && !momentum
    const hasPaused = elapsed >= PAUSE_MS
    let isNew = elapsed >= (momentum ? LONG_STALL_MS : GESTURE_GAP_MS)
    time = timeStamp

    if (gesture.turns && along * 2 > across && elapsed < LONG_STALL_MS) {
      travelX = travelY = 0
      if (across || momentum) notches = undefined
      const rhythm = notches?.(along, elapsed)
      isNew = swipe(along, elapsed, momentum) || (!!rhythm && rhythm !== BEAT)
      if (!isNew) {
        if (rhythm) gesture.turns++
        return gesture
      }
    }

    if (isNew) {
      gesture = { ...gesture, turns: 0 }
      travelX = travelY = 0
    }
    // Momentum adds to what fingers began, but begins nothing.
    const isOpening = !travelX && !travelY
    if (isOpening) {
      if (momentum) return gesture
      opening = size
    }
    const weight = gesture.turns && along > 0 ? WOBBLE_WEIGHT : 1
    travelX += x * weight
    travelY += y * weight

    const axis = abs(travelX) > abs(travelY) ? 'X' : 'Y'
    const travel = axis === 'X' ? travelX : travelY
    const direction = travel < 0 ? -1 : 1
    const lead = abs(travel)
    const isMeant =
      (isOpening && isNotch && (hasPaused || isNew)) ||
      (gesture.turns && axis !== gesture.axis
        ? lead > TURN_PX
        : lead >= CRAWL_PX ||
          // A tail only shrinks; a diagonal start has not shown its axis yet.
          (lead >= INTENT_PX &&
            size * (isOpening ? 1 : min(1, FRAME_MS / elapsed)) > min(opening, NOTCH_PX - 1) &&
            lead > min(abs(travelX), abs(travelY)) * 2))

    if (isMeant) {
      if (gesture.turns) gesture = { ...gesture }
      gesture.turns = 1
      swipe = trackSwipe(size)
      notches = isOpening && isNotch ? trackNotches(size) : undefined
      travelX = travelY = 0
    } else if (gesture.turns) return gesture
    gesture.axis = axis
    gesture.direction = direction
    return gesture
  }
}
