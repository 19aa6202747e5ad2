// Scrolls the document or a page's content from script, for input that the browser would otherwise
// apply to a different element. It tracks the destination of each smooth scroll, so that further
// input can add to it.
import { getScroll, rangeOf, setScroll, directionSignOf } from '../layout/scroller'
import type { Axis } from '../util/axis'
import { noop, type Cleanup } from '../util/events'
import { clamp } from '../util/math'
import { springScrollTo } from './spring'

/** About as long as a browser takes to animate one notch of a mouse wheel. */
const DURATION_MS = 220

const smoothScrolls = /* @__PURE__ */ new WeakMap<Element, { to: number; cancel: Cleanup }>()

export const isSmoothScrolling = (el: Element): boolean => smoothScrolls.has(el)

/** The destination of the element's smooth scroll, or its current offset if none is running. */
export const destinationOf = (el: Element, axis: Axis): number =>
  smoothScrolls.get(el)?.to ?? getScroll(el, axis)

export function stopSmoothScroll(el: Element): void {
  smoothScrolls.get(el)?.cancel()
  smoothScrolls.delete(el)
}

/** Scrolls to an offset: smoothly if `isSmooth` is true or a smooth scroll is already running. */
export function smoothScrollTo(
  el: HTMLElement,
  axis: Axis,
  offset: number,
  isSmooth: boolean,
): void {
  if (!isSmooth && !isSmoothScrolling(el)) return setScroll(el, axis, offset)
  // Right-to-left text and reversed flex boxes have negative offsets.
  const sign = getScroll(el, axis) < 0 ? -1 : directionSignOf(el, axis)
  const smoothScroll = { to: clamp(offset * sign, 0, rangeOf(el, axis)) * sign, cancel: noop }
  stopSmoothScroll(el)
  smoothScrolls.set(el, smoothScroll)
  smoothScroll.cancel =
    springScrollTo(el, axis, smoothScroll.to, DURATION_MS, () => smoothScrolls.delete(el)) ?? noop
}
