import { within, type Check } from '../../pager/check'
import { inRange, toNumber, type Range } from '../../util/range'

export interface AutoplayOptions {
  /** The delay between steps in ms (true means 4000), or `{ speed }` to scroll continuously in px/s (negative runs backwards). Default: false. */
  autoplay?: boolean | number | { speed: number }
  /** Pauses autoplay while the pointer is over the gallery. Default: true. */
  pauseOnHover?: boolean
  /** Stops autoplay once the visitor moves the gallery. Default: false. */
  stopOnInteraction?: boolean
  /** Called when autoplay is started or stopped, but not when it only pauses. */
  onAutoplayChange?: (isPlaying: boolean) => void
  /** Called when running autoplay pauses, and when that pause ends. */
  onAutoplayPause?: (isPaused: boolean) => void
}

/** From one frame to one day, in ms. */
export const DELAY: Range = [16, 86_400_000]
export const SPEED: Range = [-10_000, 10_000]
/** The delay for `autoplay` with no value. */
const DELAY_MS = 4000

/** The marquee's speed in px/s, or 0 if `autoplay` is not a marquee. */
export const speedOf = ({ autoplay }: AutoplayOptions): number =>
  inRange(SPEED, autoplay && typeof autoplay === 'object' ? autoplay.speed : 0, 0)

/** The delay between steps in ms, or 0 if `autoplay` is off or is a marquee. */
export function delayOf({ autoplay }: AutoplayOptions): number {
  if (autoplay === true) return DELAY_MS
  return toNumber(autoplay) > 0 ? inRange(DELAY, autoplay, 0) : 0
}

export const checkAutoplay: Check = (value) => {
  if (toNumber(value) > 0) return within(DELAY)(value)
  const isValid = value === 0 || typeof value === 'boolean' || typeof value === 'object'
  return isValid ? undefined : 'Pass a delay in ms, { speed } or true. Autoplay stays off.'
}
