// Where a root lies in the document that scrolls around it.
import { isObstructed, pathAtCentre, visibleRectOf } from '../../input/covering'
import { isExempt } from '../../input/exempt-elements'
import { readTouch } from '../../input/touch'
import { canScroll, isScroller, overflowsByTransform } from '../../layout/scrollable-content'
import { edgeOf, isTransformed, pixelsOf, rangeOf, signOf } from '../../layout/scroller'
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

/** Scroll positions are rounded, so a root that lies this near its place is in it. */
export const IN_PLACE_PX = 2

/** The element that scrolls around a root. There is none inside a paginator, which places it itself. */
export function scrollerAround(el: HTMLElement): HTMLElement | undefined {
  // `overflow-x: hidden` makes a wrapper scroll on Y, by as much as a transform pushes out of it.
  const scrolls = (node: HTMLElement): boolean =>
    rangeOf(node, 'Y') > IN_PLACE_PX &&
    isScroller(node, 'Y') &&
    (node === el.ownerDocument.scrollingElement || !overflowsByTransform(node, 'Y'))
  const found = ancestorsOf(el).find((node) => pagerOf(node) ?? scrolls(node))
  return found && !pagerOf(found) && el.clientHeight ? found : undefined
}

/** Picks a place from how far to scroll for the root's top to meet that of the view, and its bottom. */
type Align = (top: number, bottom: number) => number

/** Where a root lies in the window, once any transform that brings it in has ended. */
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

/** The pixels by which `outer` has to scroll down for a root to be in place; 0 if it is. */
export function distanceIn(scroller: HTMLElement, el: HTMLElement, align: Align): number {
  const isWindow = scroller === el.ownerDocument.scrollingElement
  const viewTop = isWindow ? 0 : scroller.getBoundingClientRect().top + scroller.clientTop
  // On a phone the window grows as its bars slide away, and `clientHeight` does not.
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

/** The way that a gesture would scroll, on the screen. */
export const screenDirectionOf = (el: HTMLElement, { direction, axis }: Gesture): Direction =>
  directionOf(direction * signOf(el, axis))

/** The share of the window in which a root shows to a gesture outside it; 0 if that is another's. */
export function shareShown(el: HTMLElement, { path, axis }: Gesture): number {
  const { document, innerWidth, innerHeight } = windowOf(el)
  const around = selfAndAncestors(el)
  const takesGesture = (node: HTMLElement): boolean =>
    !around.includes(node) &&
    (isExempt(node) || canScroll(node, axis, 1) || canScroll(node, axis, -1))
  if (path.some(takesGesture)) return 0
  // A test's DOM has no layout, and cannot tell what covers what.
  if (!document.documentElement.clientHeight || !supports(document, 'elementFromPoint')) return 1

  const rect = visibleRectOf(el)
  if (!rect || isObstructed(pathAtCentre(el), el)) return 0
  return (rect.width * rect.height) / (innerWidth * innerHeight)
}

/** Reads the touches outside a root that may stand for the document. */
export const touchOutside: InternalBehaviour = (pager) =>
  readTouch(pager, pager.el.ownerDocument, (path) => !path.includes(pager.el))
