// Uses the timing of mouse wheel notches to find where one flick ends and the next begins, and when
// a continuous roll should turn another page.
import {
  CALM_GAIN,
  FIXED_NOTCH_PX,
  GESTURE_GAP_MS,
  MISSED_TICKS,
  MOST_ACCELERATION,
  PAUSE_MS,
  RISE_RATIO,
  ROLL_BEAT_MS,
  SPARSE_MS,
} from './constants'
import { commonUnit } from './device'
import { isNotchSized } from './intent'

/**
 * What an event means for the current gesture:
 * - `same`: it continues the gesture.
 * - `beat`: it continues a roll, which requests another page turn.
 * - `new`: it begins another gesture.
 * - `coast`: a free-spinning wheel is slowing down, so it continues the gesture even after a gap.
 */
export type Verdict = 'same' | 'beat' | 'new' | 'coast'

/** Classifies each notch after the first, given its size and the ms since the previous one. */
export type Rhythm = (size: number, elapsed: number) => Verdict

/** The weight of the latest interval in the moving average of intervals. */
const RECENT_WEIGHT = 0.7

export function trackNotches(opening: number): Rhythm {
  let previous = opening
  let wasFixed = true
  // Momentum can repeat a size too, but only a wheel sends nothing except whole notches.
  let hasWholeNotches = true
  // A merged event may have the timestamp of its first part, so the gap after it is not a pause.
  let wasMerged = false
  let count = 0
  let duration = 0
  let shortest = Infinity
  let sinceBeat = 0
  let peak = opening
  // A moving average of the interval between events, in ms.
  let recent = 0
  // The distance since the last beat (px), the speed during that beat (px/ms), and the speed before
  // the wheel began to slow down (px/ms).
  let travel = 0
  let lastSpeed = 0
  let topSpeed = 0

  return (size, elapsed) => {
    hasWholeNotches &&= commonUnit(size, previous) >= FIXED_NOTCH_PX
    const isFixed = size === previous && size >= FIXED_NOTCH_PX
    // If the wheel spins for longer than a flick and slows down, compare with its recent interval
    // rather than its overall average.
    const isSlowing = duration >= ROLL_BEAT_MS && recent > (duration / count) * RISE_RATIO
    const usual = isSlowing ? recent : duration / count
    // A pause is relative to the wheel's usual interval, which takes two notches to measure.
    const hasPaused = count > 0 && !wasMerged && elapsed > Math.max(PAUSE_MS, usual * MISSED_TICKS)
    const coasts = isFixed && isSlowing && elapsed > recent * CALM_GAIN
    // macOS makes each notch of a flick larger than the last, and starts the next flick small.
    const startsOver = (isFixed && hasWholeNotches) || (size < previous / 2 && isNotchSized(size))
    if ((hasPaused && startsOver) || (isFixed && !coasts && elapsed >= GESTURE_GAP_MS)) return 'new'

    // Two equal sizes in a row may be chance.
    const isAlwaysFixed = isFixed && wasFixed
    wasFixed = isFixed
    wasMerged = size > previous * MOST_ACCELERATION
    previous = size
    peak = Math.max(peak, size)
    shortest = Math.min(shortest, elapsed)
    duration += elapsed
    sinceBeat += elapsed
    travel += size
    recent += (elapsed - recent) * RECENT_WEIGHT
    count++
    const noBeat = coasts ? 'coast' : 'same'
    if (sinceBeat < ROLL_BEAT_MS) return noBeat

    // Friction slows a free-spinning wheel in every beat. A finger that changes to a slower pace
    // keeps that pace.
    const speed = travel / sinceBeat
    topSpeed = speed < lastSpeed ? topSpeed : speed
    lastSpeed = speed
    const keepsSpeed = speed > topSpeed / RISE_RATIO

    const interval = duration / count
    // Touchpad events are also sparse when the main thread is busy, but not all of them, and their
    // deltas decay.
    const isSparse = interval > SPARSE_MS && shortest > SPARSE_MS * 0.8
    const keepsStrength = isNotchSized(size) && size >= peak / RISE_RATIO
    const isRolling = isAlwaysFixed
      ? interval > SPARSE_MS / 2 && keepsSpeed
      : isSparse && keepsStrength
    sinceBeat = peak = travel = 0
    shortest = Infinity
    return isRolling && !hasPaused ? 'beat' : noBeat
  }
}
