// Tells which kind of wheel sends a stream that opened with a notch, and where its notches begin.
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

/** What one event tells of a kind of wheel. */
export interface Reading {
  /** The stream so far is of that kind. */
  isIt: boolean
  /** This event begins a notch. */
  opensNotch: boolean
}

export type Detector = (pulse: Pulse) => Reading

/** No clock leaves this long between two ticks, however uneven the delivery. */
const OFF_CLOCK_MS = SLOWEST_TICK_MS * 1.7
/** Deltas are rounded to a few digits, so multiples of one unit differ by up to this much. */
const EXACT_PX = 0.1

/** The largest unit of which both sizes are multiples; 0 if it is too small for a wheel's. */
export function commonUnit(a: number, b: number): number {
  if (b < EXACT_PX) return a
  return b < SMALLEST_UNIT_PX ? 0 : commonUnit(b, Math.abs(a - Math.round(a / b) * b))
}

/**
 * A high-resolution wheel sends a notch as a burst of multiples of one coarse unit. A steady drag
 * may have equal sizes too, but it keeps to its clock and does not jump between sizes.
 */
export function detectHighResolution(opening: number): Detector {
  let unit = opening
  let last = { size: opening, elapsed: 0, change: 0 }
  let evidence = 0
  let count = 1
  let interval = 0
  // The pixels of the notch so far.
  let travel = opening

  return ({ size, elapsed }) => {
    unit &&= commonUnit(Math.max(unit, size), Math.min(unit, size))
    const change = Math.sign(size - last.size) || last.change
    const [shorter, longer] = [last.elapsed, elapsed].sort((a, b) => a - b)
    const isMerged = size >= last.size * Math.max(2, elapsed / shorter / MISSED_TICKS)
    const isOffClock = shorter > 0 && longer >= Math.max(OFF_CLOCK_MS, shorter * 2) && !isMerged
    const isLate = count > 2 && elapsed > interval * MISSED_TICKS
    // A steady drag can have the size of an eighth of a notch too, but it keeps the pace of a clock.
    const isEighth = (size === 15 || size === 12.5) && (isLate || elapsed > OFF_CLOCK_MS)
    const jumps = change * last.change < 0 || (size !== last.size && elapsed > SPARSE_MS)
    // More than half a notch in one event is a merge, which tells nothing.
    const isPart = Math.max(size, elapsed > PAUSE_MS ? 0 : last.size) <= 2 * LARGEST_UNIT_PX
    if (isPart && (isOffClock || isEighth || jumps)) evidence++
    last = { size, elapsed, change }

    // A notch is 120 px or 100, but zoom changes that. A pause ends it at any zoom.
    const isWhole = travel + size > 120 + EXACT_PX || Math.abs(travel - 100) < EXACT_PX
    const followsPause = isLate && elapsed > PAUSE_MS
    const opensNotch = isWhole || followsPause
    // Fingers seldom rest just when they have travelled as far as one notch.
    if (isPart && isWhole && followsPause) evidence++
    travel = (opensNotch ? 0 : travel) + size
    interval += (elapsed - interval) / Math.min(count++, 3)
    return { isIt: unit >= SMALLEST_UNIT_PX && unit <= LARGEST_UNIT_PX && evidence > 1, opensNotch }
  }
}

/** A smooth-scrolling utility starts at full speed, dies away evenly, and jumps at each further notch. */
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
    return { isIt: isPossible && hasJumped, opensNotch }
  }
}
