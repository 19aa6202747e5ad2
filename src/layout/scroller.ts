// Reads and writes an element's scroll position and sizes on either axis.
import type { Axis } from '../util/axis'
import { computedStyleOf, supports } from '../util/dom'

/** The number in a computed length; 0 for `auto` and the like. */
export const pixelsOf = (length = ''): number => parseFloat(length) || 0

/** -1 for a horizontal axis in right-to-left text, otherwise 1. */
export const directionSignOf = (el: Element, axis: Axis): number =>
  axis === 'X' && computedStyleOf(el).direction === 'rtl' ? -1 : 1

/** `scrollLeft` or `scrollTop`: negative in right-to-left text. */
export const getScroll = (el: Element, axis: Axis): number =>
  axis === 'X' ? el.scrollLeft : el.scrollTop

/** How far the element is scrolled from its start. Overscroll before the start counts as 0. */
export const getPosition = (
  el: Element,
  axis: Axis,
  directionSign = directionSignOf(el, axis),
): number => Math.max(0, getScroll(el, axis) * directionSign)

/** Sets `scrollLeft` or `scrollTop` at once, even under `scroll-behavior: smooth`. */
export function setScroll(el: Element, axis: Axis, value: number): void {
  if (supports(el, 'scrollTo'))
    el.scrollTo({ [axis === 'X' ? 'left' : 'top']: value, behavior: 'instant' })
  else el[axis === 'X' ? 'scrollLeft' : 'scrollTop'] = value
}

/** Where an element's `scroll` events fire. For the window, that is the document. */
export const scrollEventTargetOf = (el: Element): EventTarget =>
  el === el.ownerDocument.scrollingElement ? el.ownerDocument : el

/** The size of the element's view, in whole pixels. */
export const viewSizeOf = (el: Element, axis: Axis): number =>
  axis === 'X' ? el.clientWidth : el.clientHeight

/** The size of the element's border box, whatever its transform. */
export const sizeOf = (el: HTMLElement, axis: Axis): number =>
  axis === 'X' ? el.offsetWidth : el.offsetHeight

/** The furthest position that the element can scroll to. */
export const rangeOf = (el: Element, axis: Axis): number =>
  (axis === 'X' ? el.scrollWidth : el.scrollHeight) - viewSizeOf(el, axis)

/** The position of a node's padding edge in the document, ignoring scrolling and transforms. */
export function edgeOf(node: Element | null | undefined, side: 'Left' | 'Top'): number {
  if (!node) return 0
  const el = node as HTMLElement
  return el[`offset${side}`] + el[`client${side}`] + edgeOf(el.offsetParent, side)
}

export function isTransformed(el: Element): boolean {
  const { transform, translate, scale, rotate } = computedStyleOf(el)
  return [transform, translate, scale, rotate].some((value) => value && value !== 'none')
}

export const isFixed = (el: Element): boolean => computedStyleOf(el).position === 'fixed'
