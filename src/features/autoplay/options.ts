import { within, type Check } from '../../pager/check'
import { inRange, toNumber, type Range } from '../../util/range'

export interface AutoplayOptions {
  /** The ms between steps (true is 4000), or a continuous speed in px/s; a negative speed runs backwards. */
  autoplay?: boolean | number | { speed: number }
  /** When false, it plays on under the mouse. Default: true. */
  pauseOnHover?: boolean
  /** Stops it once the visitor moves the gallery. Default: false. */
  stopOnInteraction?: boolean
  /** Called when autoplay is started or stopped, but not when it only pauses. */
  onAutoplayChange?: (isPlaying: boolean) => void
  /** Called when running autoplay pauses, and when that pause ends. */
  onAutoplayPause?: (isPaused: boolean) => void
}

/** From one frame to one day, in ms. */
export const DELAY: Range = [16, 86_400_000]
export const SPEED: Range = [-10_000, 10_000]
/** A bare `autoplay` steps at this interval. */
const DELAY_MS = 4000

/** The px/s of a marquee; 0 if it is none. */
export const speedOf = ({ autoplay }: AutoplayOptions): number =>
  inRange(SPEED, autoplay && typeof autoplay === 'object' ? autoplay.speed : 0, 0)

/** The ms between steps; 0 if it takes none. */
export function delayOf({ autoplay }: AutoplayOptions): number {
  if (autoplay === true) return DELAY_MS
  return toNumber(autoplay) > 0 ? inRange(DELAY, autoplay, 0) : 0
}

export const checkAutoplay: Check = (value) => {
  if (toNumber(value) > 0) return within(DELAY)(value)
  const isValid = value === 0 || typeof value === 'boolean' || typeof value === 'object'
  return isValid ? undefined : 'Pass the ms between steps, { speed } or true. It stays off.'
}
