import type { Axis } from '../util/axis'
import { abs } from '../util/math'

/** Browsers round scroll positions, so less room than this is none. */
const TOLERANCE_PX = 1

/** -1 where the axis runs against the screen, which is X in right-to-left text; otherwise 1. */
export const signOf = (el: Element, axis: Axis): number =>
  axis === 'X' && getComputedStyle(el).direction === 'rtl' ? -1 : 1

/** `scrollLeft` or `scrollTop`: negative in right-to-left text. */
export const getScroll = (el: Element, axis: Axis): number =>
  axis === 'X' ? el.scrollLeft : el.scrollTop

/** How far the element is scrolled from its start, in either text direction. */
export const getPosition = (el: Element, axis: Axis): number => abs(getScroll(el, axis))

/** Sets `scrollLeft` or `scrollTop` at once, even under `scroll-behavior: smooth`. */
export const setScroll = (el: Element, axis: Axis, value: number): void => {
  // jsdom, where users test their pages, has no `scrollTo`.
  if (el.scrollTo) el.scrollTo({ [axis === 'X' ? 'left' : 'top']: value, behavior: 'instant' })
  else el[axis === 'X' ? 'scrollLeft' : 'scrollTop'] = value
}

/** The counterpart of `getPosition`. */
export const setPosition = (el: Element, axis: Axis, position: number): void =>
  setScroll(el, axis, position * signOf(el, axis) || 0)

/** The size of the element's view, in whole pixels. */
export const viewOf = (el: Element, axis: Axis): number =>
  axis === 'X' ? el.clientWidth : el.clientHeight

/** The furthest position that the element can scroll to. */
export const rangeOf = (el: Element, axis: Axis): number =>
  (axis === 'X' ? el.scrollWidth : el.scrollHeight) - viewOf(el, axis)

/** Whether the user can scroll the element further in a direction on the screen. */
export const hasRoom = (el: Element, axis: Axis, direction: number): boolean => {
  const style = getComputedStyle(el)
  // Right-to-left text and reversed flex boxes start at the far end.
  const isReversed = style.flexDirection === (axis === 'X' ? 'row' : 'column') + '-reverse'
  const isOnward = direction * signOf(el, axis) > 0 !== isReversed
  const behind = getPosition(el, axis)
  return (
    /auto|scroll/.test(style[`overflow${axis}`]) &&
    (isOnward ? rangeOf(el, axis) - behind : behind) > TOLERANCE_PX
  )
}

/** Where a node's padding edge lies in the document, with nothing scrolled or transformed. */
export const edgeOf = (node: HTMLElement | null, side: 'Left' | 'Top'): number =>
  node
    ? node[`offset${side}`] + node[`client${side}`] + edgeOf(node.offsetParent as HTMLElement, side)
    : 0
