// Scrolls content or the document by script, where the browser would scroll something else.
import { getScroll, rangeOf, setScroll, signOf } from '../layout/scroller'
import type { Axis } from '../util/axis'
import { noop, type Cleanup } from '../util/events'
import { clamp } from '../util/math'
import { springScrollTo } from './spring'

/** About as long as a browser takes to scroll by a notch. */
const DURATION_MS = 220

const smoothScrolls = /* @__PURE__ */ new WeakMap<Element, { to: number; cancel: Cleanup }>()

export const isSmoothScrolling = (el: Element): boolean => smoothScrolls.has(el)

/** The scroll offset that an element is at, or is gliding to. */
export const destinationOf = (el: Element, axis: Axis): number =>
  smoothScrolls.get(el)?.to ?? getScroll(el, axis)

export function stopSmoothScroll(el: Element): void {
  smoothScrolls.get(el)?.cancel()
  smoothScrolls.delete(el)
}

/** Scrolls to an offset, smoothly if asked to or if a glide is under way. */
export function smoothScrollTo(
  el: HTMLElement,
  axis: Axis,
  offset: number,
  isSmooth: boolean,
): void {
  if (!isSmooth && !isSmoothScrolling(el)) return setScroll(el, axis, offset)
  // Right-to-left text and reversed flex boxes have negative offsets.
  const sign = getScroll(el, axis) < 0 ? -1 : signOf(el, axis)
  const smoothScroll = { to: clamp(offset * sign, 0, rangeOf(el, axis)) * sign, cancel: noop }
  stopSmoothScroll(el)
  smoothScrolls.set(el, smoothScroll)
  smoothScroll.cancel =
    springScrollTo(el, axis, smoothScroll.to, DURATION_MS, () => smoothScrolls.delete(el)) ?? noop
}
