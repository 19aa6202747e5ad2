// A wheel event does not say which device sent it. This runs the trackers for a touchpad and for
// each kind of mouse wheel side by side, and uses the verdict of the one that fits the events.
import { FIXED_NOTCH_PX, GESTURE_GAP_MS } from './constants'
import { detectHighResolution, detectSmoothed, type Detector, type Reading } from './device'
import { trackNotches, type Verdict } from './notches'
import type { Pulse } from './stream'
import { trackSurface } from './touchpad'

/**
 * Classifies each event of a gesture after the first. `strays` is true if the event also moves on
 * the other axis, which rules out a mouse wheel.
 */
export type Follower = (pulse: Pulse, strays: boolean) => Verdict

/**
 * Reassembles the events of each notch, and times the notches like those of an ordinary wheel. The
 * returned function gives undefined while the events do not match the detector's device.
 */
function trackParts(detect: Detector): (pulse: Pulse) => Verdict | undefined {
  const rhythm = trackNotches(FIXED_NOTCH_PX)
  let sinceNotch = 0
  return (pulse) => {
    const { isMatch, opensNotch }: Reading = detect(pulse)
    sinceNotch += pulse.elapsed
    const verdict = opensNotch ? rhythm(FIXED_NOTCH_PX, sinceNotch) : 'same'
    if (opensNotch) sinceNotch = 0
    return isMatch ? verdict : undefined
  }
}

/**
 * Starts tracking a gesture. `opening` is the size of the event that started it, and `isNotch` is
 * whether that event looked like a mouse wheel notch.
 */
export function follow(opening: number, isNotch: boolean): Follower {
  const surface = trackSurface(opening)
  const notched = trackNotches(opening)
  const highResolution = trackParts(detectHighResolution(opening))
  const smoothed = trackParts(detectSmoothed(opening))
  let mayBeWheel = isNotch

  return (pulse, strays) => {
    mayBeWheel &&= !strays && !pulse.isMomentum
    const isNewSwipe = surface(pulse)
    if (!mayBeWheel) return isNewSwipe ? 'new' : 'same'

    const [asBursts, asEased] = [highResolution(pulse), smoothed(pulse)]
    const asNotches = notched(pulse.size, pulse.elapsed)
    if (asNotches === 'coast') return 'same'
    const isSilenceOver = isNewSwipe && pulse.elapsed >= GESTURE_GAP_MS
    if (isSilenceOver) return 'new'
    return asBursts ?? asEased ?? (isNewSwipe ? 'new' : asNotches)
  }
}
