// In a tall page, the steps and the scrolling take turns.
import { ROUNDING_PX } from '../../layout/geometry'
import { hasContentAhead } from '../../layout/scrollable-content'
import { smoothScrollTo } from '../../motion/smooth-scroll'
import { nearestToZero } from '../../util/math'

/** How far an element lies below the view of its page, or if negative above it; 0 if it is in view. */
function distanceOutsideView(page: HTMLElement, node: HTMLElement): number {
  const [outer, { top, bottom }] = [page.getBoundingClientRect(), node.getBoundingClientRect()]
  return nearestToZero(top - outer.top, bottom - outer.bottom)
}

/** Whether scrolling on in a direction would only take a step further out of view. */
export const isDue = (page: HTMLElement, node: HTMLElement, direction: number): boolean =>
  node.getClientRects().length > 0 && distanceOutsideView(page, node) * direction <= ROUNDING_PX

export function bringIntoView(page: HTMLElement, node: HTMLElement): void {
  const by = page === node || !page.contains(node) ? 0 : distanceOutsideView(page, node)
  if (by && hasContentAhead(page, 'Y', by)) smoothScrollTo(page, 'Y', page.scrollTop + by, true)
}
