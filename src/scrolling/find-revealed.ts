import { indicesInView, ROUNDING_PX } from '../layout/geometry'
import { pixelsOf } from '../layout/scroller'
import type { InternalPager } from '../pager/internal'
import { computedStyleOf, matches } from '../util/dom'

/** Scroll positions are rounded, so an aligned element may be off by this much. */
const ALIGNED_PX = 1

/** Likely scroll targets: elements that browsers or form validation scroll into view. */
const LIKELY = ':target,:focus,[role=alert],[aria-invalid=true]'

/** Whether a scroll position is that of a page. */
export const isOnPage = ({ layout }: Pick<InternalPager, 'layout'>, position: number): boolean =>
  Math.abs(layout.offsetOf(layout.pageAt(position), position) - position) <= ROUNDING_PX

/**
 * Finds the page of the element that an anchor link or `scrollIntoView` has scrolled to. No event
 * identifies that element, so look for one that is exactly aligned with an edge of the view. Its
 * page is not always the one nearest to the scroll position.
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
      // `block: 'center'` and find-in-page centre their target, which is then in the nearest page.
      const isCentred = Math.abs(before + after) <= 2 * ALIGNED_PX
      const isAligned = isCentred || Math.abs(before) <= ALIGNED_PX || Math.abs(after) <= ALIGNED_PX
      const isLikely = matches(node, LIKELY) || node === selected
      if (isAligned && isLikely) return page
      if (Math.abs(before) <= ALIGNED_PX) atNear.push(page)
      else if (Math.abs(after) <= ALIGNED_PX) atFar.push(page)
    }
  }
  // By default, browsers align a target to the top, or horizontally to the nearest edge.
  const prefersFar = axis === 'X' && travel * layout.directionSign > 0
  return prefersFar ? (atFar.at(0) ?? atNear.at(0)) : (atNear.at(0) ?? atFar.at(0))
}
