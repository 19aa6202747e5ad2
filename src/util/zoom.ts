// On a page that the user has zoomed by a pinch, only part of the layout is visible: the visual viewport.
import type { Axis } from './axis'
import { windowOf } from './dom'

/** Viewport sizes are fractions and layout sizes are rounded, so a smaller difference is none. */
const TOLERANCE_PX = 2

/** The pixels of the layout viewport that are out of sight before and after the visible part. */
function hiddenPixels(el: Element, axis: Axis): [before: number, after: number] {
  const { visualViewport: visible, document } = windowOf(el)
  if (!visible || visible.scale <= 1) return [0, 0]
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement
  return axis === 'X'
    ? [visible.offsetLeft, clientWidth - visible.width - visible.offsetLeft]
    : [visible.offsetTop, clientHeight - visible.height - visible.offsetTop]
}

/** The scale alone does not tell: it is also above 1 where the viewport has a fixed width. */
export const isZoomed = (el: Element): boolean =>
  hiddenPixels(el, 'X').some((pixels) => pixels > TOLERANCE_PX)

/** Whether the browser can pan a zoomed page further in a direction on the screen. */
export const canPan = (el: Element, axis: Axis, direction: number): boolean =>
  isZoomed(el) && hiddenPixels(el, axis)[direction < 0 ? 0 : 1] > TOLERANCE_PX
