// Detects the two kinds of mouse wheel that send several events per notch (high-resolution wheels
// and wheels behind a smooth-scrolling utility), and finds where each notch begins. It is only used
// for gestures whose first event looked like a notch.
import {
  CALM_GAIN,
  EASING_RATIO,
  LARGEST_UNIT_PX,
  MISSED_TICKS,
  PAUSE_MS,
  SLOWEST_TICK_MS,
  SMALLEST_UNIT_PX,
  STEP_PX,
  SPARSE_MS,
} from './constants'
import type { Pulse } from './stream'

/** A detector's result after one event. */
export interface Reading {
  /** Whether the events so far match this detector's kind of wheel. */
  isMatch: boolean
  /** This event begins a notch. */
  opensNotch: boolean
}

export type Detector = (pulse: Pulse) => Reading

/** A fixed-rate device never leaves this long between two ticks, however uneven the delivery. */
const OFF_CLOCK_MS = SLOWEST_TICK_MS * 1.7
/** Deltas are rounded to a few digits, so multiples of one unit differ by up to this much. */
const EXACT_PX = 0.1

/** The largest unit of which both sizes are multiples; 0 if it is too small for a wheel's. */
export function commonUnit(a: number, b: number): number {
  if (b < EXACT_PX) return a
  return b < SMALLEST_UNIT_PX ? 0 : commonUnit(b, Math.abs(a - Math.round(a / b) * b))
}

/**
 * A high-resolution wheel sends a notch as a burst of multiples of one coarse unit. A steady
 * touchpad drag may have equal deltas too, but it has a fixed rate and does not jump between sizes.
 * `opening` is the size of the gesture's first event.
 */
export function detectHighResolution(opening: number): Detector {
  let unit = opening
  let last = { size: opening, elapsed: 0, change: 0 }
  // How many observations suggest a wheel rather than a touchpad. Two are required.
  let evidence = 0
  let count = 1
  let interval = 0
  // The distance covered so far by the current notch, in px.
  let travel = opening

  return ({ size, elapsed }) => {
    unit &&= commonUnit(Math.max(unit, size), Math.min(unit, size))
    const change = Math.sign(size - last.size) || last.change
    const [shorter, longer] = [last.elapsed, elapsed].sort((a, b) => a - b)
    const isMerged = size >= last.size * Math.max(2, elapsed / shorter / MISSED_TICKS)
    const isOffClock = shorter > 0 && longer >= Math.max(OFF_CLOCK_MS, shorter * 2) && !isMerged
    const isLate = count > 2 && elapsed > interval * MISSED_TICKS
    // A steady drag can also have deltas of an eighth of a notch, but they arrive at a fixed rate.
    const isEighth = (size === 15 || size === 12.5) && (isLate || elapsed > OFF_CLOCK_MS)
    const jumps = change * last.change < 0 || (size !== last.size && elapsed > SPARSE_MS)
    // An event of more than half a notch was merged, so it is not evidence either way.
    const isPart = Math.max(size, elapsed > PAUSE_MS ? 0 : last.size) <= 2 * LARGEST_UNIT_PX
    if (isPart && (isOffClock || isEighth || jumps)) evidence++
    last = { size, elapsed, change }

    // A notch is 120 px or 100 px, but zoom changes that. A pause ends a notch at any zoom level.
    const isWhole = travel + size > 120 + EXACT_PX || Math.abs(travel - 100) < EXACT_PX
    const followsPause = isLate && elapsed > PAUSE_MS
    const opensNotch = isWhole || followsPause
    // Fingers rarely pause exactly when they have travelled the distance of one notch.
    if (isPart && isWhole && followsPause) evidence++
    travel = (opensNotch ? 0 : travel) + size
    interval += (elapsed - interval) / Math.min(count++, 3)
    return {
      isMatch: unit >= SMALLEST_UNIT_PX && unit <= LARGEST_UNIT_PX && evidence > 1,
      opensNotch,
    }
  }
}

/** A smooth-scrolling utility starts at full speed, decays evenly, and jumps at each new notch. */
export function detectSmoothed(opening: number): Detector {
  let previous = opening
  let easedFor = 0
  let isPossible = true
  let hasJumped = false

  return ({ size, elapsed }) => {
    const eases = Math.abs(size - previous * EASING_RATIO) <= Math.max(previous * 0.06, 1.1)
    const opensNotch = easedFor > 1 && size > Math.max(previous * CALM_GAIN, previous + 2 * STEP_PX)
    isPossible &&= (eases || opensNotch) && (elapsed < OFF_CLOCK_MS || previous <= STEP_PX)
    easedFor = eases ? easedFor + 1 : 0
    previous = size
    hasJumped ||= opensNotch
    return { isMatch: isPossible && hasJumped, opensNotch }
  }
}
