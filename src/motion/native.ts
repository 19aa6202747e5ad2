import { getScroll, setScroll } from '../layout/scroller'
import { abs } from '../util/math'
import { instantScrollTo, prefersReducedMotion, type Motion } from './instant'

/** A smooth scroll that stands for this many frames has stopped short of its offset. */
const STILL_FRAMES = 10

/**
 * Uses the browser's own smooth scrolling, which keeps moving while the main thread is busy. The
 * browser picks the curve and the duration.
 */
export const nativeScrollTo: Motion = (el, axis, offset, duration, done) => {
  if (!(duration > 0) || !el.scrollTo || prefersReducedMotion())
    return instantScrollTo(el, axis, offset, 0, done)

  el.scrollTo({ [axis === 'X' ? 'left' : 'top']: offset, behavior: 'smooth' })

  // Not every browser fires `scrollend`, and a timer would take a busy main thread for the end.
  let last: number
  let stillFor = 0
  let frame = requestAnimationFrame(function watch() {
    const position = getScroll(el, axis)
    stillFor = position === last ? stillFor + 1 : 0
    last = position
    if (abs(position - offset) < 1 || stillFor > STILL_FRAMES)
      instantScrollTo(el, axis, offset, 0, done)
    else frame = requestAnimationFrame(watch)
  })

  return () => {
    cancelAnimationFrame(frame)
    setScroll(el, axis, getScroll(el, axis))
  }
}
