import scroll from 'scroll'
import { getScroll, setScroll } from '../layout/scroller'
import { easeInOutSine } from './easings'
import { instantScrollTo, isAnimated, type Motion } from './instant'
import type { Easing } from './types'

/** Creates a `ScrollTo` that follows `easing`, which defaults to `easeInOutSine`. */
export const createScrollTo =
  (easing: Easing = easeInOutSine): Motion =>
  (el, axis, offset, duration, done) => {
    if (!isAnimated(el, duration) || getScroll(el, axis) === offset)
      return instantScrollTo(el, axis, offset, 0, done)

    // The `scroll` package assigns to `scrollTop`, and `scroll-behavior: smooth` would animate each
    // assignment. So give it a proxy object that scrolls instantly, on either axis.
    const target = {
      get scrollTop() {
        return getScroll(el, axis)
      },
      set scrollTop(value) {
        setScroll(el, axis, value)
      },
    }
    let isCancelled = false
    const cancel = scroll.top(target, offset, { duration, ease: easing }, () => {
      // `scroll` also calls back after a cancel. Finish with a jump, as an easing may not end at 1.
      if (!isCancelled) instantScrollTo(el, axis, offset, 0, done)
    })
    return () => {
      isCancelled = true
      cancel()
    }
  }

/** A `ScrollTo` that eases in and out. */
export const animatedScrollTo: Motion = /* @__PURE__ */ createScrollTo()
