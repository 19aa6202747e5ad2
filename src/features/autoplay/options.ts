import { within, type Check } from '../../pager/check'
import { inRange, toNumber, type Range } from '../../util/range'

export interface AutoplayTiming {
  /** How long each page is shown, in ms. Default: 4000. */
  delay?: number
  /** Goes to the previous page instead of the next one. Default: false. */
  reverse?: boolean
  /** Stops after the last page has been shown for its delay, instead of starting again. Default: false. */
  once?: boolean
}

export interface AutoplayOptions {
  /** Turns the pages on a timer. Pass the delay in ms, true for 4000 ms, or `{ delay, reverse, once }`. `{ speed }` scrolls continuously as a marquee, in px/s, and a negative speed runs backwards. Default: false. */
  autoplay?: boolean | number | AutoplayTiming | { speed: number }
  /** Pauses autoplay while the mouse is over the paginator, or over a control on top of it. Default: true. */
  pauseOnHover?: boolean
  /** Stops autoplay as soon as the visitor moves the paginator. Default: false. */
  stopOnInteraction?: boolean
  /** Called when autoplay is started or stopped, but not when it only pauses. */
  onAutoplayChange?: (isPlaying: boolean) => void
  /** Called when autoplay with `once` has shown its last page and stopped. */
  onAutoplayEnd?: () => void
  /** Called when running autoplay pauses, and when that pause ends. */
  onAutoplayPause?: (isPaused: boolean) => void
}

/** From one frame to one day, in ms. */
export const DELAY: Range = [16, 86_400_000]
export const SPEED: Range = [-10_000, 10_000]
/** The delay for `autoplay` with no value. */
const DELAY_MS = 4000

const isMarquee = (autoplay: unknown): autoplay is { speed: number } =>
  !!autoplay && typeof autoplay === 'object' && 'speed' in autoplay

/** The `autoplay` option in its object form. Undefined if it is off or is a marquee. */
export function timingOf({ autoplay }: AutoplayOptions): AutoplayTiming | undefined {
  if (!autoplay || isMarquee(autoplay)) return undefined
  if (typeof autoplay === 'object') return autoplay
  return autoplay === true ? {} : { delay: autoplay }
}

/** The marquee's speed in px/s, or 0 if `autoplay` is not a marquee. */
export const speedOf = ({ autoplay }: AutoplayOptions): number =>
  inRange(SPEED, isMarquee(autoplay) ? autoplay.speed : 0, 0)

/** The delay between steps in ms, or 0 if `autoplay` is off or is a marquee. */
export function delayOf(options: AutoplayOptions): number {
  const timing = timingOf(options)
  const delay = timing && (timing.delay ?? DELAY_MS)
  return toNumber(delay) > 0 ? inRange(DELAY, delay, 0) : 0
}

export const checkAutoplay: Check = (value) => {
  if (toNumber(value) > 0) return within(DELAY)(value)
  const isValid = value === 0 || typeof value === 'boolean' || typeof value === 'object'
  return isValid
    ? undefined
    : 'Pass a delay in ms, { delay }, { speed } or true. Autoplay stays off.'
}
