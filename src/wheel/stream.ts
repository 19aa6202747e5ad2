// Running statistics about the events of one gesture: report rate, speed and smoothness. The rules
// in touchpad.ts read them. See recognizer.ts for the terms.
import { clamp } from '../util/math'
import {
  CALM_GAIN,
  CALM_KEEP,
  COAST_MS,
  FASTEST_TICK_MS,
  INTENT_PX,
  RISE_RATIO,
  SLOWEST_TICK_MS,
  SMOOTHING_MS,
  SPENT_RATIO,
  STEP_PX,
} from './constants'

/** One wheel event, reduced to its movement along the gesture's axis. */
export interface Pulse {
  size: number
  /** The time since the previous event, in ms. */
  elapsed: number
  /** Whether the event comes from momentum; undefined if the browser does not report that. */
  isMomentum?: boolean
  /** How many zero-delta events came just before. Chromium on Windows sends one on release. */
  empties?: number
}

export interface Stream {
  /** The number of events so far. */
  count: number
  /** The estimated interval between two ticks, in ms. */
  cadence: number
  /** The size of the last tick, in px. A merged event contains several ticks. */
  tick: number
  /** The px that arrived early, in a merged event that has the timestamp of its first part. */
  credit: number
  /** The smoothed speed, in px/ms. */
  speed: number
  /** The smoothed size of a tick, in px. Unlike `speed`, it is not affected by late events. */
  level: number
  /** The speed when the fingers last accelerated, the lowest speed since, and the ms since. */
  peak: number
  trough: number
  sincePeak: number
  /** The ms for which ticks have been smooth (see `isCalm`), and the smallest tick in that time. */
  calmFor: number
  calmLow: number
  /**
   * The zero-delta events that came at high speed. Exactly one marks the release of the fingers. If
   * a device sends several, they mean nothing.
   */
  lifts: number
}

export const openStream = (size: number): Stream => ({
  count: 1,
  cadence: SLOWEST_TICK_MS,
  tick: size,
  credit: 0,
  speed: 0,
  level: size,
  peak: 0,
  trough: 0,
  sincePeak: 0,
  calmFor: 0,
  calmLow: size,
  lifts: 0,
})

/** No device reports this quickly, so the event was delayed and delivered with the previous one. */
export const isBunched = ({ elapsed }: Pulse): boolean => elapsed < FASTEST_TICK_MS

/** A lower bound for an event's tick size, assuming that it merges every tick in its interval. */
export const leastTickOf = ({ size, elapsed }: Pulse, { cadence }: Stream): number =>
  size / Math.max(1, elapsed / cadence)

/**
 * Estimates the tick size. An event that is late and large is merged. One that is only late is not.
 */
function tickOf(pulse: Pulse, stream: Stream): number {
  const isMerged = pulse.size > stream.tick * 1.5 + STEP_PX / 2
  return isMerged ? leastTickOf(pulse, stream) : pulse.size
}

/** Whether a tick is consistent with momentum: neither much larger nor much smaller than before. */
export const isCalm = (tick: number, stream: Stream): boolean =>
  tick <= stream.calmLow * CALM_GAIN + STEP_PX && tick >= stream.tick * CALM_KEEP - STEP_PX

/** Returns the statistics updated with one more event. */
export function advance(stream: Stream, pulse: Pulse): Stream {
  const { size, elapsed } = pulse
  const tick = tickOf(pulse, stream)
  const wasCalm = isCalm(tick, stream)
  // Count a bunched event as lasting at least one tick, so that its speed is not huge.
  const time = Math.max(elapsed, FASTEST_TICK_MS)
  const weight = 1 - Math.exp(-time / SMOOTHING_MS)
  const speed = stream.speed + (size / time - stream.speed) * weight
  // Do not estimate the report rate from a gap, or from an event that merges momentum ticks.
  const isSum = wasCalm && tick < size && stream.calmFor >= COAST_MS
  const interval =
    elapsed < 1.5 * SLOWEST_TICK_MS && !isSum
      ? clamp(elapsed, FASTEST_TICK_MS, SLOWEST_TICK_MS)
      : stream.cadence
  // Fingers that vary their speed set a new peak each time they accelerate. Once the speed has
  // mostly decayed, a small increase does not: it may be the next swipe.
  const isSpent = stream.trough < stream.peak * SPENT_RATIO
  const isPushed =
    speed > stream.peak || (!isSpent && speed > stream.trough * RISE_RATIO + STEP_PX / SMOOTHING_MS)
  return {
    count: stream.count + 1,
    cadence: stream.cadence + (interval - stream.cadence) / Math.min(stream.count, 4),
    tick,
    credit: Math.max(0, tick - 2 * stream.tick),
    speed,
    level: stream.level + (tick - stream.level) * weight,
    peak: isPushed ? speed : stream.peak,
    trough: isPushed ? speed : Math.min(stream.trough, speed),
    sincePeak: isPushed
      ? 0
      : stream.sincePeak + (tick < size ? elapsed : Math.min(elapsed, SMOOTHING_MS)),
    calmFor: wasCalm ? stream.calmFor + Math.min(elapsed, SMOOTHING_MS) : 0,
    calmLow: wasCalm ? Math.min(stream.calmLow, tick) : tick,
    lifts: stream.lifts + (stream.tick > INTENT_PX ? (pulse.empties ?? 0) : 0),
  }
}
