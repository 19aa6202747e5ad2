import { getScroll, setScroll } from '../layout/scroller'
import { windowOf } from '../util/dom'
import { createSlot, nextFrame } from '../util/events'
import { easeInOutSine } from './easings'
import { instantScrollTo, isAnimated, type Motion } from './instant'
import type { Easing } from './types'

/** Makes a `ScrollTo` that follows `easing`. With none, it eases in and out on a sine. */
export const createScrollTo =
  (easing: Easing = easeInOutSine): Motion =>
  (el, axis, offset, duration, done) => {
    if (!isAnimated(el, duration)) return instantScrollTo(el, axis, offset, 0, done)
    const from = getScroll(el, axis)
    const start = Date.now()
    const frame = createSlot()

    const step = (): void => {
      const progress = (Date.now() - start) / duration
      if (progress >= 1) return void instantScrollTo(el, axis, offset, 0, done)
      setScroll(el, axis, from + (offset - from) * easing(progress))
      frame.put(nextFrame(windowOf(el), step))
    }
    frame.put(nextFrame(windowOf(el), step))
    return frame.clear
  }

/** Eases in and out. */
export const animatedScrollTo: Motion = /* @__PURE__ */ createScrollTo()
