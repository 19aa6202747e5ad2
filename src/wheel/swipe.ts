import { clamp, max, min } from '../util/math'
import {
  ALIVE_PX_PER_MS,
  CALM_RATIO,
  COAST_MEMORY_MS,
  COAST_MS,
  COAST_RATIO,
  DROP_RATIO,
  FIXED_NOTCH_PX,
  FLICK_PX_PER_MS,
  FRAME_MS,
  GESTURE_GAP_MS,
  INTENT_PX,
  LANDING_MS,
  LONG_STALL_MS,
  MERGE_RATIO,
  MIN_CADENCE_MS,
  MISSED_FRAME_MS,
  PAUSE_MS,
  RAMP_MS,
  RISE_RATIO,
  ROUNDING_PX_PER_MS,
  SMOOTHING_MS,
  STALL_MS,
  STALL_SPEED_RATIO,
  STEADY_MS,
  STEP_PX,
  STILL_MS,
} from './constants'

/** Takes the next event along the gesture, and says whether it belongs to a new one. */
export type Tracker = (size: number, elapsed: number, isMomentum?: boolean) => true | void

/**
 * Follows the speed of one swipe on a touch surface, to find where the next one begins.
 *
 * A swipe is fingers, then momentum, which only slows down. So the next swipe shows as three
 * things in a row: coasting, a break as the fingers land, and a rise.
 */
export const trackSwipe = (previous: number): Tracker => {
  let cadence = FRAME_MS
  let speed = previous / cadence
  // The speed with the fingers' noise smoothed out, and its highest value so far.
  let average = 0
  let peak = 0
  // How long the speed has neither jumped nor reached a new peak.
  let calmFor = 0
  // How much longer the last coasting, and the last break, count as recent.
  let coasting = 0
  let landed = 0
  // The speed and the size that a new swipe has to beat, and its travel since it first did.
  let floor = 0
  let sizeToBeat = Infinity
  let risen = 0

  return (size, elapsed, isMomentum) => {
    // A long interval holds either several merged events or one late one, and a short one either
    // a part of an event or one early one. The true speed lies between these two readings.
    const slowest = size / max(elapsed, cadence)
    const isMerged = elapsed > cadence * 2 && size > speed * cadence * MERGE_RATIO
    const isCoasting = coasting > 0
    const wasCalm = calmFor > COAST_MS
    const isSteady = isCoasting && calmFor > STEADY_MS
    const isFlung = isSteady && peak > FLICK_PX_PER_MS
    const before = speed

    if (!isMomentum && elapsed >= GESTURE_GAP_MS) {
      const isHeldBack = isMerged
        ? elapsed < (speed > ALIVE_PX_PER_MS ? LONG_STALL_MS : STALL_MS) &&
          slowest > speed * STALL_SPEED_RATIO &&
          // After a lone event, a slightly larger one is the next notch.
          (average || size > FIXED_NOTCH_PX) &&
          // Momentum cannot speed up: such an event has swallowed a swipe, or is a notch.
          !(isCoasting && slowest > speed * (isFlung ? RISE_RATIO : 4) + ROUNDING_PX_PER_MS)
        : // The gap may also follow the merged event. If a swipe begins here, it will rise.
          elapsed < STALL_MS && size * (isCoasting ? 1 : 3) <= previous && average
      if (!isHeldBack) return true
    }

    speed = isMerged ? slowest : clamp(speed, slowest, size / min(elapsed, cadence))
    average += (speed - average) * min(1, elapsed / SMOOTHING_MS)
    const isCalm =
      average < peak * CALM_RATIO &&
      speed < before * CALM_RATIO + STEP_PX / cadence &&
      (isMerged || speed > before * DROP_RATIO - ROUNDING_PX_PER_MS)
    calmFor = isCalm ? calmFor + min(elapsed, SMOOTHING_MS) : 0
    peak = max(peak, average)
    coasting -= elapsed
    if (
      isMomentum ||
      (wasCalm && isCalm && average < peak * COAST_RATIO - ROUNDING_PX_PER_MS / 2)
    ) {
      coasting = COAST_MEMORY_MS
    }

    // The break is a silence and then a smaller event. The surer the coasting, the less it takes.
    const isStill = elapsed > STILL_MS
    const hasStopped =
      elapsed > LANDING_MS &&
      !isMerged &&
      ((isStill ? isCoasting : isSteady && elapsed > MISSED_FRAME_MS)
        ? slowest * RISE_RATIO < max(before, ROUNDING_PX_PER_MS)
        : (wasCalm || isCoasting || elapsed > PAUSE_MS) && size * (isStill ? 3 : 4) <= previous)
    // With no silence it is a jump in speed, unless the tail is too slow to show one.
    const hasJumped =
      isCoasting &&
      (speed + ROUNDING_PX_PER_MS < before / (isFlung ? 1.6 : 4) ||
        ((isFlung || !isMerged) && speed > before * MERGE_RATIO + ROUNDING_PX_PER_MS) ||
        average < min(peak / 8, ROUNDING_PX_PER_MS * 2))
    if (landed <= 0) {
      floor = before
      sizeToBeat = Infinity
    }
    floor = min(floor, hasStopped ? slowest : speed)
    if (hasStopped) sizeToBeat = min(sizeToBeat, size)
    landed = hasStopped || hasJumped || isMomentum ? RAMP_MS : landed - elapsed

    // One high event may be a merge, and a drop and return may be fingers that lift. A swipe
    // gives two high events, and grows.
    const hasRisen = landed > 0 && !isMomentum && slowest > floor * 2 + ROUNDING_PX_PER_MS
    const hasGrown = min(size, slowest * FRAME_MS) > min(previous, sizeToBeat) * RISE_RATIO + 1
    if (hasRisen && hasGrown && risen && risen + size >= INTENT_PX) return true
    risen = hasRisen ? risen + size : 0

    cadence += (clamp(elapsed, MIN_CADENCE_MS, FRAME_MS) - cadence) / 4
    previous = size
  }
}
