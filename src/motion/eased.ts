import scroll from 'scroll'
import { getScroll, setScroll } from '../layout/scroller'
import { instantScrollTo, prefersReducedMotion, type Motion } from './instant'
import type { Easing } from './types'

/** Makes a `ScrollTo` that follows `easing`. With none, it eases in and out on a sine. */
export const createScrollTo =
  (easing?: Easing): Motion =>
  (el, axis, offset, duration, done) => {
    // With no duration, `scroll` divides by zero.
    if (!(duration > 0) || prefersReducedMotion()) return instantScrollTo(el, axis, offset, 0, done)

    // `scroll` assigns the position, which `scroll-behavior: smooth` would animate a second time.
    const standIn = {
      get scrollTop() {
        return getScroll(el, axis)
      },
      set scrollTop(value) {
        setScroll(el, axis, value)
      },
    }
    const cancel = scroll.top(standIn, offset, { duration, ease: easing }, () => done?.())
    return () => {
      // `scroll` calls back after a cancel too.
      done = undefined
      cancel()
    }
  }

/** Eases in and out. */
export const animatedScrollTo: Motion = /* @__PURE__ */ createScrollTo()
