import { getScroll, setScroll } from '../layout/scroller'
import { supports, windowOf } from '../util/dom'
import { createCleanupSlot, nextFrame } from '../util/events'
import { instantScrollTo, isAnimated, type Motion } from './instant'
import { setReleaseVelocity } from './velocity'

/** A smooth scroll that has not moved for this many frames has stopped short of its target. */
const STILL_FRAMES = 10

/**
 * Uses the browser's own smooth scrolling, which keeps moving while the main thread is busy. The
 * browser picks the curve and the duration.
 */
export const nativeScrollTo: Motion = (el, axis, offset, duration, done) => {
  if (!isAnimated(el, duration) || !supports(el, 'scrollTo'))
    return instantScrollTo(el, axis, offset, 0, done)

  el.scrollTo({ [axis === 'X' ? 'left' : 'top']: offset, behavior: 'smooth' })

  // Poll in each frame to detect the end. Not every browser fires `scrollend`, and a timer would
  // mistake a busy main thread for the end of the scroll.
  const frame = createCleanupSlot()
  let last: { position: number; time: number } | undefined
  let stillFor = 0
  let velocity = 0
  const watch = (time: number): void => {
    const position = getScroll(el, axis)
    stillFor = position === last?.position ? stillFor + 1 : 0
    if (last && time > last.time) velocity = (position - last.position) / (time - last.time)
    last = { position, time }
    const hasEnded = Math.abs(position - offset) < 1 || stillFor > STILL_FRAMES
    if (hasEnded) instantScrollTo(el, axis, offset, 0, done)
    else frame.put(nextFrame(windowOf(el), watch))
  }
  frame.put(nextFrame(windowOf(el), watch))

  return () => {
    frame.clear()
    setScroll(el, axis, getScroll(el, axis))
    setReleaseVelocity(el, axis, velocity)
  }
}
