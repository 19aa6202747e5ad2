/**
 * Detects where the next swipe begins in a stream of touchpad events. See recognizer.ts for terms.
 *
 * A swipe is finger movement followed by momentum, which only slows down. Touching the pad stops
 * the momentum, so the next swipe appears as a break followed by rising deltas. If two swipes
 * overlap with no break, the second appears as a sudden increase in speed (a surge).
 */
import {
  ALIVE_PX_PER_MS,
  CALM_GAIN,
  CALM_KEEP,
  COAST_MS,
  FADE_MS,
  FIXED_NOTCH_PX,
  GESTURE_GAP_MS,
  INTENT_PX,
  LONG_STALL_MS,
  MISSED_TICKS,
  PAUSE_MS,
  RAMP_MS,
  RISE_RATIO,
  SPENT_RATIO,
  STALL_MS,
  STEP_PX,
  SURE_MS,
  SURGE_RATIO,
} from './constants'
import {
  advance,
  isBunched,
  isCalm,
  leastTickOf,
  openStream,
  type Pulse,
  type Stream,
} from './stream'

/** Takes the next event along a gesture's axis, and returns true if it begins a new gesture. */
export type Tracker = (pulse: Pulse) => boolean

/** The ticks have been too smooth to come from fingers. */
export const isCoasting = ({ calmFor }: Stream): boolean => calmFor >= COAST_MS

/**
 * The speed has stayed below its peak since a reported release, or for longer than a release takes.
 * This also works when events are merged.
 */
export const isFading = ({ sincePeak, speed, peak, cadence, lifts }: Stream): boolean =>
  sincePeak >= (lifts === 1 ? COAST_MS : FADE_MS) &&
  speed + STEP_PX / cadence / 2 < peak / CALM_GAIN

/** Ticks are missing, not just delayed: a delayed event would include their distance. */
export function hasMissedTicks(
  { size, elapsed }: Pulse,
  { cadence, tick, credit }: Stream,
): boolean {
  const ticks = elapsed / cadence
  return ticks >= MISSED_TICKS && (size + credit) * 2 < (tick - STEP_PX / 2) * ticks
}

/** Established momentum is followed by a far smaller event. */
export const hasCollapsed = ({ size }: Pulse, stream: Stream): boolean =>
  stream.calmFor >= SURE_MS && size + STEP_PX < stream.tick / MISSED_TICKS

/** The fingers left a touchpad that has no momentum, or left before momentum was detected. */
export const hasPaused = (pulse: Pulse, stream: Stream): boolean =>
  pulse.elapsed >= PAUSE_MS &&
  pulse.size < stream.tick / MISSED_TICKS &&
  hasMissedTicks(pulse, stream)

/** Momentum was interrupted, which suggests that fingers have touched down. */
const hasLanded = (pulse: Pulse, stream: Stream): boolean =>
  (isCoasting(stream) && hasMissedTicks(pulse, stream)) || hasCollapsed(pulse, stream)

/** The momentum has almost stopped, so a landing would cause no detectable break. */
export const hasRunOut = (stream: Stream): boolean =>
  stream.calmFor >= SURE_MS &&
  stream.peak > ALIVE_PX_PER_MS &&
  stream.speed < Math.min(stream.peak * SPENT_RATIO, ALIVE_PX_PER_MS) / 2

/** An event is clearly larger than the smallest since the landing, which rules out momentum. */
export const rises = (pulse: Pulse, stream: Stream, floor: number): boolean =>
  leastTickOf(pulse, stream) > floor * RISE_RATIO + STEP_PX

/**
 * An event is both far faster and far larger than `tail`, the stream before the suspected swipe.
 * Speed alone is not enough, because bunched events also look fast.
 */
export function surges(pulse: Pulse, stream: Stream, tail: Stream): boolean {
  // Smoothed values lag behind momentum that decays quickly, so also compare with the last tick.
  const lastTick = tail.calmFor >= SURE_MS && tail.tick > INTENT_PX ? tail.tick : Infinity
  const isFaster =
    leastTickOf(pulse, stream) >
    Math.min(lastTick, tail.speed * stream.cadence) * SURGE_RATIO + STEP_PX
  return isFaster && pulse.size > Math.min(lastTick, tail.level) * SURGE_RATIO + STEP_PX
}

/** The ticks that seemed to be missing were only delayed: they arrive right after the late one. */
export const isMadeUp = (pulse: Pulse, { tick, calmFor }: Stream): boolean =>
  calmFor > 0 && tick > 2 * STEP_PX && isBunched(pulse) && pulse.size >= tick * CALM_KEEP

/** A long gap was caused by a busy main thread, and not by the visitor pausing. */
export function wasHeldBack(pulse: Pulse, stream: Stream): boolean {
  const { size, elapsed } = pulse
  // A merged event just before the gap would already include the distance for that time.
  if (stream.credit > 0 && stream.count > 1 && size < stream.tick / MISSED_TICKS)
    return elapsed < STALL_MS && stream.credit * 2 > (size * elapsed) / stream.cadence
  // After a single event, a slightly larger one is the next notch.
  if (size < stream.tick * MISSED_TICKS || (stream.count === 1 && size <= FIXED_NOTCH_PX))
    return false

  const speed = stream.tick / stream.cadence
  const couldLast = elapsed < (speed > ALIVE_PX_PER_MS ? LONG_STALL_MS : STALL_MS)
  // Momentum cannot speed up, so such an event includes a new swipe or is a notch.
  const hasSpedUp = isCoasting(stream) && isFading(stream) && surges(pulse, stream, stream)
  return couldLast && size / elapsed > speed * SPENT_RATIO && !hasSpedUp
}

/**
 * The next tick of a released swipe has arrived late. A busy browser delivers that tick alone, and
 * merges the rest into the following event. After a long gap, a small event may be the next swipe
 * instead.
 */
export const isLateTick = (pulse: Pulse, stream: Stream): boolean =>
  stream.lifts === 1 &&
  !pulse.empties &&
  (pulse.size > INTENT_PX || pulse.elapsed < GESTURE_GAP_MS) &&
  hasMissedTicks(pulse, stream) &&
  isCalm(pulse.size, stream)

/**
 * The event arrives together with the swipe's release, so it is that swipe's momentum. A busy
 * browser merges events before and after the zero-delta release event, but not across it.
 */
export const isOwnMomentum = (pulse: Pulse, stream: Stream): boolean =>
  pulse.empties === 1 && stream.lifts === 0 && isBunched(pulse)

/** The fast momentum of a released swipe has skipped a tick, as it does on Windows when fingers land. */
export const skipsTick = ({ elapsed }: Pulse, stream: Stream): boolean =>
  stream.lifts === 1 &&
  stream.tick > INTENT_PX &&
  elapsed > 1.5 * stream.cadence &&
  isCoasting(stream) &&
  isFading(stream)

/**
 * A suspected landing. `floor` is the size of the smallest event since then, and `left` is the
 * remaining time in ms during which rising deltas count as a new swipe.
 */
interface Landing {
  floor: number
  left: number
}

function landingAfter(
  last: Landing | undefined,
  pulse: Pulse,
  stream: Stream,
): Landing | undefined {
  const { size, elapsed, isMomentum } = pulse
  // The momentum heuristics are only for browsers that do not report momentum.
  const guesses = isMomentum === undefined
  if (hasPaused(pulse, stream) || (guesses && hasLanded(pulse, stream)))
    return { floor: size, left: RAMP_MS }
  const isFalseAlarm = last?.left === RAMP_MS && isMadeUp(pulse, stream)
  if (last && last.left > 0 && !isFalseAlarm)
    return { floor: Math.min(last.floor, size), left: last.left - elapsed }
  return guesses && hasRunOut(stream) ? { floor: size + STEP_PX, left: RAMP_MS } : undefined
}

export function trackSurface(opening: number): Tracker {
  let stream = openStream(opening)
  let landing: Landing | undefined
  // If the browser reports momentum, any non-momentum event after it comes from a new swipe.
  let hasCoasted = false
  // The stream before its last event, if that event was merged. A merged event may contain the
  // start of a surge, which would raise the baseline and hide the rest.
  let before = stream
  // The consecutive events that look like a new swipe, and the stream before them.
  let run: { count: number; travel: number; tail: Stream } | undefined

  // The stream before momentum skipped a tick, and the ms since. Fingers that accelerate gradually
  // raise the smoothed speed as they go, so they only stand out against this snapshot.
  let interrupted: Stream | undefined
  let sinceSkip = 0
  // A late tick, held until the next event shows whether the main thread was busy.
  let late: Pulse | undefined

  function read(pulse: Pulse): boolean {
    const { size, elapsed, isMomentum } = pulse
    if (!isMomentum && elapsed >= GESTURE_GAP_MS && !wasHeldBack(pulse, stream)) return true

    sinceSkip += elapsed
    if (skipsTick(pulse, stream)) {
      interrupted = stream
      sinceSkip = 0
    } else if (sinceSkip > FADE_MS) interrupted = undefined
    // Each swipe has one release, so a second one at a higher speed belongs to the next swipe.
    if (interrupted && pulse.empties === 1 && stream.level > interrupted.level * RISE_RATIO)
      return true

    const isLong = elapsed >= MISSED_TICKS * stream.cadence && elapsed < GESTURE_GAP_MS
    const tail = run?.tail ?? interrupted ?? (before.speed < stream.speed ? before : stream)
    const isRising = landing !== undefined && rises(pulse, stream, landing.floor)
    const isSurging = isFading(tail) && surges(pulse, stream, tail)
    const looksLikeNewSwipe =
      isMomentum === undefined ? isRising || isSurging : !isMomentum && (hasCoasted || isRising)
    const count = (run?.count ?? 0) + (isLong && isSurging ? 2 : 1)
    run =
      looksLikeNewSwipe && !isOwnMomentum(pulse, stream)
        ? { count, travel: (run?.travel ?? 0) + size, tail }
        : undefined
    // One large event may just be merged. A swipe gives several, or one that is too large even for
    // the long interval before it.
    if (run && run.count > 1 && run.travel >= INTENT_PX) return true

    landing = landingAfter(landing, pulse, stream)
    hasCoasted ||= isMomentum === true
    const next = advance(stream, pulse)
    before = isLong ? stream : next
    stream = next
    return false
  }

  return (pulse) => {
    const first = late
    late = !first && pulse.isMomentum === undefined && isLateTick(pulse, stream) ? pulse : undefined
    if (!first) return !late && read(pulse)
    // If the two events together cover the distance expected for their time, treat them as one
    // merged event.
    const both = { ...pulse, size: first.size + pulse.size, elapsed: first.elapsed + pulse.elapsed }
    return hasMissedTicks(both, stream) ? read(first) || read(pulse) : read(both)
  }
}
