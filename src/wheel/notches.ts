// The rhythm of a wheel: where a flick ends, and when a roll asks for another page.
import { max, min } from '../util/math'
import {
  FIXED_NOTCH_PX,
  GESTURE_GAP_MS,
  MISSED_TICKS,
  MOST_ACCELERATION,
  PAUSE_MS,
  RISE_RATIO,
  ROLL_BEAT_MS,
  SPARSE_MS,
} from './constants'
import { isNotchSized } from './intent'

/** `beat`: the roll asks for a page. `new`: the notch begins another gesture. */
export type Verdict = 'same' | 'beat' | 'new'

/** Takes each notch after the first, with the ms since the one before. */
export type Rhythm = (size: number, elapsed: number) => Verdict

export function trackNotches(opening: number): Rhythm {
  let previous = opening
  let wasFixed = true
  // A merged event may carry the time of its first part, so that the gap follows it.
  let wasMerged = false
  let count = 0
  let duration = 0
  let shortest = Infinity
  let sinceBeat = 0
  let peak = opening

  return (size, elapsed) => {
    const isFixed = size === previous && size >= FIXED_NOTCH_PX
    // A pause is long for the wheel's own rhythm, so it takes two notches to tell one.
    const hasPaused =
      count > 0 && !wasMerged && elapsed > max(PAUSE_MS, (duration / count) * MISSED_TICKS)
    // macOS speeds a flick up from notch to notch, and starts the next one small again.
    const startsOver = isFixed || (size < previous / 2 && isNotchSized(size))
    if ((hasPaused && startsOver) || (isFixed && elapsed >= GESTURE_GAP_MS)) return 'new'

    // Two equal sizes in a row may be chance.
    const isAlwaysFixed = isFixed && wasFixed
    wasFixed = isFixed
    wasMerged = size > previous * MOST_ACCELERATION
    previous = size
    peak = max(peak, size)
    shortest = min(shortest, elapsed)
    duration += elapsed
    sinceBeat += elapsed
    count++
    if (sinceBeat < ROLL_BEAT_MS) return 'same'

    const interval = duration / count
    // A surface on a busy page is sparse too, but not throughout, and it fades.
    const isSparse = interval > SPARSE_MS && shortest > SPARSE_MS * 0.8
    const keepsStrength = isNotchSized(size) && size >= peak / RISE_RATIO
    const isRolling = isAlwaysFixed ? interval > SPARSE_MS / 2 : isSparse && keepsStrength
    sinceBeat = peak = 0
    shortest = Infinity
    return isRolling && !hasPaused ? 'beat' : 'same'
  }
}
