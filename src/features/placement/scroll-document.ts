// Scrolls the document from script in the cases where native scrolling would leave us unable to
// cancel the later wheel events of the gesture.
import { isExempt } from '../../input/exempt-elements'
import type { DocumentWheel } from '../../input/wheel-scrolling'
import { canScroll } from '../../layout/scrollable-content'
import { smoothScrollTo, isSmoothScrolling } from '../../motion/smooth-scroll'
import { containsDeep, partInside } from '../../util/dom'
import { FIXED_NOTCH_PX } from '../../wheel/constants'

/** Whether a wheel event is going to scroll `scroller`, the root's scrolling ancestor. */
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

/** Whether a root `distance` pixels from its aligned position can come into view in one gesture. */
export const isNear = (el: HTMLElement, scroller: HTMLElement, distance: number): boolean =>
  Math.abs(distance) < scroller.clientHeight + el.clientHeight

/**
 * Whether script must scroll instead of the browser. Chromium lets later events of a wheel sequence
 * be cancelled only if the first one was. Also, with the pointer over a root that is not aligned,
 * the browser would scroll that root instead of the document.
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

/**
 * Cancels the wheel event and scrolls to `offset` from script, if possible. Returns whether it did.
 */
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
