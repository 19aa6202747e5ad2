// What is known of the motion behind one gesture's events. The rules that read it are in `surface.ts`.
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

/** One event along the gesture. */
export interface Pulse {
  size: number
  /** The ms since the event before. */
  elapsed: number
  /** Whether it is inertia; undefined where the browser does not tell. */
  isMomentum?: boolean
  /** How many empty events came before it. Chromium on Windows sends one as the fingers lift. */
  empties?: number
}

export interface Stream {
  /** How many events it has had. */
  count: number
  /** The ms between two ticks of the device's clock. */
  cadence: number
  /** The pixels in its last tick. An event holds several ticks where a busy page has merged them. */
  tick: number
  /** The pixels that came early, in a merged event with the time of its first part. */
  credit: number
  /** The px/ms with the noise smoothed out. */
  speed: number
  /** The size of a tick, smoothed alike. Late events disturb the speed, but not this. */
  level: number
  /** The speed at the hand's last push, the lowest since, and the time since. */
  peak: number
  trough: number
  sincePeak: number
  /** How long the ticks have neither jumped nor collapsed, and the smallest of them in that time. */
  calmFor: number
  calmLow: number
  /** The empty events that came at speed. A device that sends several means nothing by them. */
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

/** No device reports this soon again, so the event was held up on the way with the one before. */
export const isBunched = ({ elapsed }: Pulse): boolean => elapsed < FASTEST_TICK_MS

/** The least that one tick of an event can hold: it may be as many ticks as its time allows. */
export const leastTickOf = ({ size, elapsed }: Pulse, { cadence }: Stream): number =>
  size / Math.max(1, elapsed / cadence)

/** An event that is both late and large holds several ticks. One that is only late holds one. */
function tickOf(pulse: Pulse, stream: Stream): number {
  const isMerged = pulse.size > stream.tick * 1.5 + STEP_PX / 2
  return isMerged ? leastTickOf(pulse, stream) : pulse.size
}

/** Whether a tick could be momentum's next. */
export const isCalm = (tick: number, stream: Stream): boolean =>
  tick <= stream.calmLow * CALM_GAIN + STEP_PX && tick >= stream.tick * CALM_KEEP - STEP_PX

/** The stream after one more event. */
export function advance(stream: Stream, pulse: Pulse): Stream {
  const { size, elapsed } = pulse
  const tick = tickOf(pulse, stream)
  const wasCalm = isCalm(tick, stream)
  // Bunched events are spread over the tick that they stand for, so none reads as endlessly fast.
  const time = Math.max(elapsed, FASTEST_TICK_MS)
  const weight = 1 - Math.exp(-time / SMOOTHING_MS)
  const speed = stream.speed + (size / time - stream.speed) * weight
  // A gap tells nothing of the clock, nor does an event that is the sum of a momentum's ticks.
  const isSum = wasCalm && tick < size && stream.calmFor >= COAST_MS
  const interval =
    elapsed < 1.5 * SLOWEST_TICK_MS && !isSum
      ? clamp(elapsed, FASTEST_TICK_MS, SLOWEST_TICK_MS)
      : stream.cadence
  // A hand that wavers pushes again and again. From a spent tail, any gain may be the next swipe.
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
