// Measures sections that the window scrolls. Positions are the document's `scrollTop`.
import { NEGLIGIBLE_PX, toPages, type Pages } from '../../layout/geometry'
import { measure, type Measurement } from '../../layout/measure'
import { pixelsOf } from '../../layout/scroller'
import { computedStyleOf } from '../../util/dom'
import { clamp } from '../../util/math'

/** The offsets of elements leave out the margin of a positioned body. */
function bodyOffsetOf(scroller: HTMLElement): number {
  const { body } = scroller.ownerDocument
  if (body === scroller || computedStyleOf(body).position === 'static') return 0
  return Math.round(body.getBoundingClientRect().top + scroller.scrollTop) - body.offsetTop
}

/**
 * The window's height with a phone's URL bar hidden, which window.css provides. A section of
 * `100vh` is this high, and must not count as taller than the window.
 */
const largestViewOf = (root: HTMLElement): number => pixelsOf(computedStyleOf(root).shapeMargin)

export function measureWindow(
  scroller: HTMLElement,
  root: HTMLElement,
  items: HTMLElement[],
): Measurement {
  const measured = measure(scroller, 'Y', items, false)
  const { view, range, padAfter } = measured
  const isHidden = measured.boxes.every(({ size }) => !size)
  if (isHidden) return { ...measured, view: 0 }

  const origin = bodyOffsetOf(scroller)
  const boxes = measured.boxes.map((box, i) => {
    // As for an anchor link, a section's own `scroll-margin-top` adds to the document's padding.
    const margin = pixelsOf(computedStyleOf(items[i]).scrollMarginTop)
    return { ...box, start: box.start + origin - margin, end: box.end + origin, align: 0 }
  })
  // Without a limit to the range, the short sections at the end of the document stay separate pages.
  const grouped = toPages({ ...measured, boxes, range: Infinity }, false)
  const offsets = grouped.offsets.map((offset) => Math.min(offset, range))

  const overhangs: Pages['overhangs'] = {}
  const tallFrom = Math.max(view, largestViewOf(root)) + NEGLIGIBLE_PX
  boxes.forEach(({ size, end }, i) => {
    const page = grouped.pages[i]
    const lastPosition = clamp(end - view + padAfter, offsets[page], range)
    if (size > tallFrom) overhangs[page] = [0, lastPosition - offsets[page]]
  })
  return { ...measured, ...grouped, boxes, offsets, overhangs }
}
