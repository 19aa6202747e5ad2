// The rhythm of a wheel: where a flick ends, and when a roll asks for another page.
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
 * `beat`: the roll asks for a page. `new`: the notch begins another gesture. `coast`: a spinning
 * wheel is slowing down, so the notch continues the gesture even after a silence.
 */
export type Verdict = 'same' | 'beat' | 'new' | 'coast'

/** Takes each notch after the first, with the ms since the one before. */
export type Rhythm = (size: number, elapsed: number) => Verdict

/** The share that the latest interval has in the wheel's recent rhythm. */
const RECENT_WEIGHT = 0.7

export function trackNotches(opening: number): Rhythm {
  let previous = opening
  let wasFixed = true
  // Momentum can repeat a size too, but only a wheel sends nothing except whole notches.
  let hasWholeNotches = true
  // A merged event may carry the time of its first part, so that the gap follows it.
  let wasMerged = false
  let count = 0
  let duration = 0
  let shortest = Infinity
  let sinceBeat = 0
  let peak = opening
  // The ms between the last few events, smoothed.
  let recent = 0
  // The pixels since the last beat, the px/ms during that beat, and the px/ms before it began to fall.
  let travel = 0
  let lastSpeed = 0
  let topSpeed = 0

  return (size, elapsed) => {
    hasWholeNotches &&= commonUnit(size, previous) >= FIXED_NOTCH_PX
    const isFixed = size === previous && size >= FIXED_NOTCH_PX
    // A wheel that outlasts a flick and slows down is judged by its recent rhythm, not its average.
    const isSlowing = duration >= ROLL_BEAT_MS && recent > (duration / count) * RISE_RATIO
    const usual = isSlowing ? recent : duration / count
    // A pause is long for the wheel's own rhythm, so it takes two notches to tell one.
    const hasPaused = count > 0 && !wasMerged && elapsed > Math.max(PAUSE_MS, usual * MISSED_TICKS)
    const coasts = isFixed && isSlowing && elapsed > recent * CALM_GAIN
    // macOS speeds a flick up from notch to notch, and starts the next one small again.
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

    // Friction slows a free-spinning wheel in every beat. A finger that settles on a slower pace does not.
    const speed = travel / sinceBeat
    topSpeed = speed < lastSpeed ? topSpeed : speed
    lastSpeed = speed
    const keepsSpeed = speed > topSpeed / RISE_RATIO

    const interval = duration / count
    // A surface on a busy page is sparse too, but not throughout, and it fades.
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
