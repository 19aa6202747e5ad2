// Pinch-zoom detection. On a zoomed page, only part of the layout viewport is visible. That part is
// the visual viewport.
import type { Axis } from './axis'
import { windowOf } from './dom'

/** Visual viewport sizes are fractional and layout sizes are rounded, so ignore small differences. */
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

/**
 * Whether the page is pinch-zoomed. The scale alone is not enough: it is also above 1 if the
 * viewport meta tag sets a fixed width.
 */
export const isZoomed = (el: Element): boolean =>
  hiddenPixels(el, 'X').some((pixels) => pixels > TOLERANCE_PX)

/** Whether the browser can pan a zoomed page further in a direction on the screen. */
export const canPan = (el: Element, axis: Axis, direction: number): boolean =>
  isZoomed(el) && hiddenPixels(el, axis)[direction < 0 ? 0 : 1] > TOLERANCE_PX
