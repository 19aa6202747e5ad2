// Determines whether scrollable content inside a page can scroll in response to a gesture.
import type { Axis } from '../util/axis'
import { childrenOf, computedStyleOf } from '../util/dom'
import {
  edgeOf,
  getPosition,
  isTransformed,
  pixelsOf,
  rangeOf,
  directionSignOf,
  sizeOf,
  viewSizeOf,
} from './scroller'

/** Browsers round scroll positions, so a remaining distance up to this counts as zero. */
const TOLERANCE_PX = 1

/** Whether the element's `overflow` lets the user scroll it on an axis. */
export function isScroller(el: Element, axis: Axis): boolean {
  const { body, documentElement, scrollingElement } = el.ownerDocument
  const overflowOf = (node: Element): string => computedStyleOf(node)[`overflow${axis}`]
  if (el !== scrollingElement && el !== body) return /auto|scroll/.test(overflowOf(el))
  // The body's `overflow` applies to the window, unless `html` sets its own.
  const isPassedOn = overflowOf(documentElement) === 'visible'
  if (el === scrollingElement)
    return !/hidden|clip/.test(overflowOf(isPassedOn ? body : documentElement))
  return !isPassedOn && /auto|scroll/.test(overflowOf(el))
}

/** Whether an element overflows only because of a transform, as during an entrance animation. */
export function overflowsByTransform(scroller: Element, axis: Axis): boolean {
  const side = axis === 'X' ? 'Left' : 'Top'
  const far = axis === 'X' ? 'Right' : 'Bottom'
  const padding = pixelsOf(computedStyleOf(scroller)[`padding${far}`])
  const limit = edgeOf(scroller, side) + viewSizeOf(scroller, axis) + TOLERANCE_PX

  const moved: Element[] = []
  const sticksOut = (node: Element): boolean => {
    const style = computedStyleOf(node)
    if (style.display === 'contents') return childrenOf(node).some(sticksOut)
    if (style.position === 'fixed' || style.display === 'none') return false
    if (isTransformed(node)) moved.push(node)
    const isInFlow = node.parentElement === scroller && style.position !== 'absolute'
    const trailing = isInFlow ? padding + pixelsOf(style[`margin${far}`]) : 0
    const start = edgeOf(node, side) - node[`client${side}`]
    if (start + sizeOf(node as HTMLElement, axis) + trailing > limit) return true

    const contentEnd = start + viewSizeOf(node, axis) + rangeOf(node, axis)
    if (style[`overflow${axis}`] !== 'visible' || !(contentEnd > limit)) return false
    // Overflow that no child or transform explains comes from text.
    const movedBefore = moved.length
    return childrenOf(node).some(sticksOut) || moved.length === movedBefore
  }
  return !childrenOf(scroller).some(sticksOut) && moved.length > 0
}

/** The pixels by which the user can scroll the element further in a direction on the screen. */
export function scrollableDistance(el: Element, axis: Axis, direction: number): number {
  const range = rangeOf(el, axis)
  if (!(range > TOLERANCE_PX) || !isScroller(el, axis)) return 0
  // Right-to-left text and reversed flex boxes start at the far end.
  const isReversed =
    computedStyleOf(el).flexDirection === `${axis === 'X' ? 'row' : 'column'}-reverse`
  const directionSign = directionSignOf(el, axis) * (isReversed ? -1 : 1)
  const behind = getPosition(el, axis, directionSign)
  return direction * directionSign > 0 ? range - behind : behind
}

export const canScroll = (el: Element, axis: Axis, direction: number): boolean =>
  scrollableDistance(el, axis, direction) > TOLERANCE_PX

/** Like `canScroll`, but ignores overflow that is caused only by a transform. */
export function hasContentAhead(el: Element, axis: Axis, direction: number): boolean {
  if (!canScroll(el, axis, direction)) return false
  const isAtStart = direction > 0 && !getPosition(el, axis)
  return !isAtStart || !overflowsByTransform(el, axis)
}
