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
import type { Tracker } from './swipe'

/** Follows the rhythm of a notched wheel. A roll calls `onBeat` each time it asks for a page. */
export const trackNotches = (previous: number, onBeat: () => void): Tracker => {
  let count = 0
  let duration = 0
  let sinceBeat = 0
  let peak = previous

  return (size, elapsed) => {
    const isFixed = size === previous && size >= FIXED_NOTCH_PX
    // Before the second notch there is no interval: the quotient is NaN, and no flick ends.
    const hasPaused = elapsed > max(PAUSE_MS, (duration / count) * MERGE_RATIO)
    // macOS speeds a flick up from notch to notch, and starts the next one small again.
    if (hasPaused && (isFixed || size < previous / 2) && size >= NOTCH_PX) return true

    previous = size
    peak = max(peak, size)
    duration += elapsed
    count++
    if ((sinceBeat += elapsed) < ROLL_BEAT_MS) return

    const isRolling = isFixed
      ? duration / count > SPARSE_MS / 2
      : duration / count > SPARSE_MS && size >= max(NOTCH_PX, peak * ROLL_STRENGTH_RATIO)
    sinceBeat = peak = 0
    if (isRolling && !hasPaused) onBeat()
  }
}
