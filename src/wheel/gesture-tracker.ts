import { FIXED_NOTCH_PX, GESTURE_GAP_MS } from './constants'
import { detectHighResolution, detectSmoothed, type Detector, type Reading } from './device'
import { trackNotches, type Verdict } from './notches'
import type { Pulse } from './stream'
import { trackSurface } from './touchpad'

/** Takes each further event of a gesture. One that strays to the side comes from no wheel. */
export type Follower = (pulse: Pulse, strays: boolean) => Verdict

/** Puts the parts of each notch together again, and reads their rhythm as a plain wheel's. */
function trackParts(detect: Detector): (pulse: Pulse) => Verdict | undefined {
  const rhythm = trackNotches(FIXED_NOTCH_PX)
  let sinceNotch = 0
  return (pulse) => {
    const { isIt, opensNotch }: Reading = detect(pulse)
    sinceNotch += pulse.elapsed
    const verdict = opensNotch ? rhythm(FIXED_NOTCH_PX, sinceNotch) : 'same'
    if (opensNotch) sinceNotch = 0
    return isIt ? verdict : undefined
  }
}

/** Follows one gesture, as the kind of device that its events show. */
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
