import { max } from '../util/math'
import {
  FIXED_NOTCH_PX,
  MERGE_RATIO,
  NOTCH_PX,
  PAUSE_MS,
  ROLL_BEAT_MS,
  ROLL_STRENGTH_RATIO,
  SPARSE_MS,
} from './constants'

/** A new flick of the wheel is a new gesture. */
export const FLICK = 1
/** A beat is the same roll asking for another page. */
export const BEAT = 2

/** Follows the rhythm of a notched wheel, whose first notch was `previous` pixels. */
export function trackNotches(previous: number): (size: number, elapsed: number) => number {
  let count = 0
  let duration = 0
  let sinceBeat = 0
  let peak = previous

  return (size, elapsed) => {
    const isFixed = size === previous && size >= FIXED_NOTCH_PX
    // Before the second notch there is no interval: the quotient is NaN, and no flick ends.
    const hasPaused = elapsed > max(PAUSE_MS, (duration / count) * MERGE_RATIO)
    // macOS speeds a flick up from notch to notch, and starts the next one small again.
    if (hasPaused && (isFixed || size < previous / 2) && size >= NOTCH_PX) return FLICK

    previous = size
    peak = max(peak, size)
    duration += elapsed
    count++
    if ((sinceBeat += elapsed) < ROLL_BEAT_MS) return 0

    const isRolling = isFixed
      ? duration / count > SPARSE_MS / 2
      : duration / count > SPARSE_MS && size >= max(NOTCH_PX, peak * ROLL_STRENGTH_RATIO)
    sinceBeat = peak = 0
    return isRolling && !hasPaused ? BEAT : 0
  }
}
