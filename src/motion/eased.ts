import scroll from 'scroll'
import { getScroll, setScroll } from '../layout/scroller'
import { easeInOutSine } from './easings'
import { instantScrollTo, isAnimated, type Motion } from './instant'
import type { Easing } from './types'

/** Makes a `ScrollTo` that follows `easing`. With none, it eases in and out on a sine. */
export const createScrollTo =
  (easing: Easing = easeInOutSine): Motion =>
  (el, axis, offset, duration, done) => {
    if (!isAnimated(el, duration) || getScroll(el, axis) === offset)
      return instantScrollTo(el, axis, offset, 0, done)

    // `scroll` assigns to the property, which `scroll-behavior: smooth` would animate once more.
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
      // It calls back after a cancel too. An easing need not end on 1.
      if (!isCancelled) instantScrollTo(el, axis, offset, 0, done)
    })
    return () => {
      isCancelled = true
      cancel()
    }
  }

/** Eases in and out. */
export const animatedScrollTo: Motion = /* @__PURE__ */ createScrollTo()
