/**
 * Finds where the next swipe begins on a touch surface.
 *
 * A swipe is fingers, then momentum, which only slows down. Fingers that land stop it, so the
 * next swipe shows as a break and then a rise. Where swipes overlap, it is a surge.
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

/** Takes the next event along a gesture, and says whether it belongs to a new one. */
export type Tracker = (pulse: Pulse) => boolean

/** The ticks have been too even for fingers. */
export const isCoasting = ({ calmFor }: Stream): boolean => calmFor >= COAST_MS

/** The speed is down, since a lift or for longer than one takes. This shows through merged events too. */
export const isFading = ({ sincePeak, speed, peak, cadence, lifts }: Stream): boolean =>
  sincePeak >= (lifts === 1 ? COAST_MS : FADE_MS) &&
  speed + STEP_PX / cadence / 2 < peak / CALM_GAIN

/** Ticks have gone missing. A busy page only delays them: the late event would hold their travel. */
export function hasMissedTicks(
  { size, elapsed }: Pulse,
  { cadence, tick, credit }: Stream,
): boolean {
  const ticks = elapsed / cadence
  return ticks >= MISSED_TICKS && (size + credit) * 2 < (tick - STEP_PX / 2) * ticks
}

/** A running momentum has given way to something far smaller. */
export const hasCollapsed = ({ size }: Pulse, stream: Stream): boolean =>
  stream.calmFor >= SURE_MS && size + STEP_PX < stream.tick / MISSED_TICKS

/** Fingers were lifted from a surface that has no momentum, or before it showed. */
export const hasPaused = (pulse: Pulse, stream: Stream): boolean =>
  pulse.elapsed >= PAUSE_MS &&
  pulse.size < stream.tick / MISSED_TICKS &&
  hasMissedTicks(pulse, stream)

const hasLanded = (pulse: Pulse, stream: Stream): boolean =>
  (isCoasting(stream) && hasMissedTicks(pulse, stream)) || hasCollapsed(pulse, stream)

/** The momentum has all but run out, so a landing would leave no mark on it. */
export const hasRunOut = (stream: Stream): boolean =>
  stream.calmFor >= SURE_MS &&
  stream.peak > ALIVE_PX_PER_MS &&
  stream.speed < Math.min(stream.peak * SPENT_RATIO, ALIVE_PX_PER_MS) / 2

/** An event is clearly larger than the smallest since the landing, as no momentum's would be. */
export const rises = (pulse: Pulse, stream: Stream, floor: number): boolean =>
  leastTickOf(pulse, stream) > floor * RISE_RATIO + STEP_PX

/** An event is far faster than the `tail` was, and larger too: bunched events are only faster. */
export function surges(pulse: Pulse, stream: Stream, tail: Stream): boolean {
  // Smoothed values lag behind a momentum that falls fast. Its own last tick does not.
  const lastTick = tail.calmFor >= SURE_MS && tail.tick > INTENT_PX ? tail.tick : Infinity
  const isFaster =
    leastTickOf(pulse, stream) >
    Math.min(lastTick, tail.speed * stream.cadence) * SURGE_RATIO + STEP_PX
  return isFaster && pulse.size > Math.min(lastTick, tail.level) * SURGE_RATIO + STEP_PX
}

/** The ticks that seemed to be missing were only late: the next ones come right behind. */
export const isMadeUp = (pulse: Pulse, { tick, calmFor }: Stream): boolean =>
  calmFor > 0 && tick > 2 * STEP_PX && isBunched(pulse) && pulse.size >= tick * CALM_KEEP

/** A long silence was a busy page's, and not the hand's. */
export function wasHeldBack(pulse: Pulse, stream: Stream): boolean {
  const { size, elapsed } = pulse
  // A merged event that came before the silence would hold the travel of that time.
  if (stream.credit > 0 && stream.count > 1 && size < stream.tick / MISSED_TICKS)
    return elapsed < STALL_MS && stream.credit * 2 > (size * elapsed) / stream.cadence
  // After a lone event, a slightly larger one is the next notch.
  if (size < stream.tick * MISSED_TICKS || (stream.count === 1 && size <= FIXED_NOTCH_PX))
    return false

  const speed = stream.tick / stream.cadence
  const couldLast = elapsed < (speed > ALIVE_PX_PER_MS ? LONG_STALL_MS : STALL_MS)
  // Momentum cannot speed up: such an event has swallowed a swipe, or is a notch.
  const hasSpedUp = isCoasting(stream) && isFading(stream) && surges(pulse, stream, stream)
  return couldLast && size / elapsed > speed * SPENT_RATIO && !hasSpedUp
}

/**
 * The next tick of a released swipe has come late. A busy page delivers that one alone, and merges
 * the rest into the following event. After a silence, a small event may be the next swipe instead.
 */
export const isLateTick = (pulse: Pulse, stream: Stream): boolean =>
  stream.lifts === 1 &&
  !pulse.empties &&
  (pulse.size > INTENT_PX || pulse.elapsed < GESTURE_GAP_MS) &&
  hasMissedTicks(pulse, stream) &&
  isCalm(pulse.size, stream)

/**
 * The event arrives together with the swipe's release, so it is that swipe's momentum. A busy page
 * merges events on both sides of the empty one, but not across it.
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

/** Fingers may have landed. `floor` is the smallest event since, and `left` the ms in which a rise may come. */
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
  // The guesses about momentum are for browsers that do not tell it.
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
  // Where the browser tells momentum, all that follows it comes from fingers.
  let hasCoasted = false
  // The stream before its last event, if that was a merged one: it may hold the start of a surge and hide the rest.
  let before = stream
  // The events in a row that look like a new swipe, and the stream before them.
  let run: { count: number; travel: number; tail: Stream } | undefined

  // The momentum before it skipped a tick, and the ms since. Fingers that speed up gradually pull
  // the smoothed speed up with them, so they show only against this.
  let interrupted: Stream | undefined
  let sinceSkip = 0
  // A late tick, which is kept until the next event shows whether the page was busy.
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
    // One large event may be a merge. A swipe gives several, or one that is too large for its time.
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
    // If the two events together hold the travel of their time, they count as one merged event.
    const both = { ...pulse, size: first.size + pulse.size, elapsed: first.elapsed + pulse.elapsed }
    return hasMissedTicks(both, stream) ? read(first) || read(pulse) : read(both)
  }
}
