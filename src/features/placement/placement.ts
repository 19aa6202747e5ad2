// Measures where a root is inside the scrolling document around it, and how much of it is visible.
// Shared by the pin and by full-page sections.
import { isObstructed, pathAtCentre, visibleRectOf } from '../../input/covering'
import { isExempt } from '../../input/exempt-elements'
import { readTouch } from '../../input/touch'
import { canScroll, isScroller, overflowsByTransform } from '../../layout/scrollable-content'
import { edgeOf, isTransformed, pixelsOf, rangeOf, directionSignOf } from '../../layout/scroller'
import { pagerOf } from '../../pager/registry'
import type { Gesture } from '../../pager/rules'
import type { InternalBehaviour } from '../../pager/internal'
import { directionOf, type Direction } from '../../util/axis'
import {
  ancestorsOf,
  computedStyleOf,
  selfAndAncestors,
  partInside,
  supports,
  windowOf,
} from '../../util/dom'
import { clamp } from '../../util/math'
import { isLocked } from '../../viewport/lock'

/** Scroll positions are rounded, so a root this close to its target position counts as aligned. */
export const IN_PLACE_PX = 2

/**
 * The root's nearest vertically scrolling ancestor. Undefined if a paginator is nearer, because an
 * outer paginator positions its content itself.
 */
export function scrollerAround(el: HTMLElement): HTMLElement | undefined {
  // `overflow-x: hidden` also makes a wrapper scrollable vertically, by as much as a transformed
  // child overflows it. Such a wrapper does not count.
  const scrolls = (node: HTMLElement): boolean =>
    rangeOf(node, 'Y') > IN_PLACE_PX &&
    (isScroller(node, 'Y') || isLocked(node)) &&
    (node === el.ownerDocument.scrollingElement || !overflowsByTransform(node, 'Y'))
  const found = ancestorsOf(el).find((node) => pagerOf(node) ?? scrolls(node))
  return found && !pagerOf(found) && el.clientHeight ? found : undefined
}

/**
 * Chooses the distance to scroll. `top` is the distance that aligns the top edges of the root and
 * the viewport, and `bottom` the distance that aligns their bottom edges.
 */
type Align = (top: number, bottom: number) => number

/**
 * The root's top and bottom in the window. Transforms, as during an entrance animation, are
 * ignored, so this is where the root will end up.
 */
function restingBoxOf(
  scroller: HTMLElement,
  el: HTMLElement,
  viewTop: number,
): { top: number; bottom: number } {
  if (!partInside(selfAndAncestors(el), scroller).some(isTransformed))
    return el.getBoundingClientRect()
  const top =
    viewTop + edgeOf(el, 'Top') - el.clientTop - edgeOf(scroller, 'Top') - scroller.scrollTop
  return { top, bottom: top + el.offsetHeight }
}

/** How many pixels `scroller` must scroll down to align the root; 0 if it is aligned. */
export function distanceIn(scroller: HTMLElement, el: HTMLElement, align: Align): number {
  const isWindow = scroller === el.ownerDocument.scrollingElement
  const viewTop = isWindow ? 0 : scroller.getBoundingClientRect().top + scroller.clientTop
  // On a phone, `innerHeight` grows when the browser's toolbars hide, but `clientHeight` does not.
  const viewBottom =
    viewTop + Math.max(isWindow ? windowOf(el).innerHeight : 0, scroller.clientHeight)
  const { top, bottom } = restingBoxOf(scroller, el, viewTop)
  const [rootStyle, scrollerStyle] = [computedStyleOf(el), computedStyleOf(scroller)]
  const wanted = align(
    top - viewTop - pixelsOf(rootStyle.scrollMarginTop) - pixelsOf(scrollerStyle.scrollPaddingTop),
    bottom -
      viewBottom +
      pixelsOf(rootStyle.scrollMarginBottom) +
      pixelsOf(scrollerStyle.scrollPaddingBottom),
  )
  const possible = clamp(wanted, -scroller.scrollTop, rangeOf(scroller, 'Y') - scroller.scrollTop)
  return Math.abs(possible) < IN_PLACE_PX ? 0 : possible
}

/** The direction in which a gesture would scroll, in screen coordinates. */
export const screenDirectionOf = (el: HTMLElement, { direction, axis }: Gesture): Direction =>
  directionOf(direction * directionSignOf(el, axis))

/**
 * For a gesture outside the root: the share of the window's area that the root fills. Returns 0 if
 * the root is covered, or if the gesture belongs to another scrollable or exempt element.
 */
export function shareShown(el: HTMLElement, { path, axis }: Gesture): number {
  const { document, innerWidth, innerHeight } = windowOf(el)
  const around = selfAndAncestors(el)
  const takesGesture = (node: HTMLElement): boolean =>
    !around.includes(node) &&
    (isExempt(node) || canScroll(node, axis, 1) || canScroll(node, axis, -1))
  if (path.some(takesGesture)) return 0
  // jsdom has no layout or hit testing, so assume that the root is fully visible.
  if (!document.documentElement.clientHeight || !supports(document, 'elementFromPoint')) return 1

  const rect = visibleRectOf(el)
  if (!rect || isObstructed(pathAtCentre(el), el)) return 0
  return (rect.width * rect.height) / (innerWidth * innerHeight)
}

/**
 * Listens to touches outside the root, for a root that handles gestures on behalf of the document.
 */
export const touchOutside: InternalBehaviour = (pager) =>
  readTouch(pager, pager.el.ownerDocument, (path) => !path.includes(pager.el))
