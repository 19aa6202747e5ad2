// Scrolls the document by script where the browser, left alone, would take the wheel out of our reach.
import { isExempt } from '../../input/exempt-elements'
import type { DocumentWheel } from '../../input/wheel-scrolling'
import { canScroll } from '../../layout/scrollable-content'
import { smoothScrollTo, isSmoothScrolling } from '../../motion/smooth-scroll'
import { containsDeep, partInside } from '../../util/dom'
import { FIXED_NOTCH_PX } from '../../wheel/constants'

/** Whether an event is going to scroll `outer`, the scroller around a root. */
export function scrollsAround(
  el: HTMLElement,
  scroller: HTMLElement,
  wheel: DocumentWheel,
): boolean {
  const { event, travel, path } = wheel
  const takesGesture = (node: HTMLElement): boolean =>
    isExempt(node) ||
    (!containsDeep(el, node) && !containsDeep(node, el) && canScroll(node, 'Y', travel))
  if (!travel || !event.isTrusted) return false
  return path.includes(scroller) && !partInside(path, scroller).some(takesGesture)
}

/** Whether a root that lies `away` from its place may come into view in one gesture. */
export const isNear = (el: HTMLElement, scroller: HTMLElement, distance: number): boolean =>
  Math.abs(distance) < scroller.clientHeight + el.clientHeight

/**
 * Whether script has to scroll. Chromium lets the rest of a sequence be cancelled only if its first
 * event was, and over a root that is out of place it would scroll that root.
 */
export const needsScript = (
  el: HTMLElement,
  scroller: HTMLElement,
  { followsGap, path }: DocumentWheel,
  distance: number,
): boolean =>
  (followsGap && isNear(el, scroller, distance)) ||
  (distance !== 0 && path.includes(el)) ||
  isSmoothScrolling(scroller)

/** Scrolls to an offset in the browser's stead, if the event still allows that. Says whether it did. */
export function scrollInstead(
  scroller: HTMLElement,
  wheel: DocumentWheel,
  offset: number,
): boolean {
  const { event, travel, followsGap } = wheel
  if (event.defaultPrevented || !event.cancelable || !canScroll(scroller, 'Y', travel)) return false
  event.preventDefault()
  event.stopPropagation()
  smoothScrollTo(scroller, 'Y', offset, followsGap && Math.abs(travel) >= FIXED_NOTCH_PX)
  return true
}
