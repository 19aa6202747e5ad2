import { indicesInView, ROUNDING_PX } from '../layout/geometry'
import { pixelsOf } from '../layout/scroller'
import type { InternalPager } from '../pager/internal'
import { computedStyleOf, matches } from '../util/dom'

/** Scroll positions are rounded, so an element that was aligned may lie this far off. */
const ALIGNED_PX = 1

/** What a browser scrolls to by itself, and what a form scrolls to. */
const LIKELY = ':target,:focus,[role=alert],[aria-invalid=true]'

/** Whether a scroll position is that of a page. */
export const isOnPage = ({ layout }: InternalPager, position: number): boolean =>
  Math.abs(layout.offsetOf(layout.pageAt(position), position) - position) <= ROUNDING_PX

/**
 * Finds the page of the element that an anchor or `scrollIntoView` has brought into view. No event
 * names it, but it lies exactly at an edge of the view, which may be nearer to another page.
 */
export function findRevealed(
  pager: InternalPager,
  position: number,
  travel: number,
): number | undefined {
  const { el, axis, layout } = pager
  const [near, far] = axis === 'X' ? (['Left', 'Right'] as const) : (['Top', 'Bottom'] as const)
  const [nearSide, farSide] =
    axis === 'X' ? (['left', 'right'] as const) : (['top', 'bottom'] as const)
  const viewStart = el.getBoundingClientRect()[nearSide] + el[`client${near}`]
  const pads = [layout.padBefore, layout.padAfter]
  const [nearPad, farPad] = layout.directionSign < 0 ? pads.reverse() : pads

  const atNear: number[] = []
  const atFar: number[] = []
  const selected = el.ownerDocument.getSelection()?.anchorNode?.parentElement
  for (const i of indicesInView(layout, position)) {
    const item = layout.items[i]
    const page = layout.pages[i]
    for (const node of item.querySelectorAll('*')) {
      const box = node.getBoundingClientRect()
      if (!box.width && !box.height) continue
      const style = computedStyleOf(node)
      const before = box[nearSide] - pixelsOf(style[`scrollMargin${near}`]) - viewStart - nearPad
      const after =
        box[farSide] + pixelsOf(style[`scrollMargin${far}`]) - viewStart - layout.view + farPad
      // What `block: 'center'` or find-in-page aims at lies in the nearest page.
      const isCentred = Math.abs(before + after) <= 2 * ALIGNED_PX
      const isAligned = isCentred || Math.abs(before) <= ALIGNED_PX || Math.abs(after) <= ALIGNED_PX
      const isLikely = matches(node, LIKELY) || node === selected
      if (isAligned && isLikely) return page
      if (Math.abs(before) <= ALIGNED_PX) atNear.push(page)
      else if (Math.abs(after) <= ALIGNED_PX) atFar.push(page)
    }
  }
  // By default an element is brought to the top, or sideways by the shortest way.
  const prefersFar = axis === 'X' && travel * layout.directionSign > 0
  return prefersFar ? (atFar.at(0) ?? atNear.at(0)) : (atNear.at(0) ?? atFar.at(0))
}
