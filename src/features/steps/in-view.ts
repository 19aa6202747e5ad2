// In a page taller than the root, gestures alternate between taking steps and scrolling the page.
// These helpers decide which comes next, and keep the step visible.
import { ROUNDING_PX } from '../../layout/geometry'
import { hasContentAhead } from '../../layout/scrollable-content'
import { smoothScrollTo } from '../../motion/smooth-scroll'
import { nearestToZero } from '../../util/math'

/** How far an element is below the visible part of its page (negative if above); 0 if visible. */
function distanceOutsideView(page: HTMLElement, node: HTMLElement): number {
  const [outer, { top, bottom }] = [page.getBoundingClientRect(), node.getBoundingClientRect()]
  return nearestToZero(top - outer.top, bottom - outer.bottom)
}

/** Whether to take a step before scrolling: its element is in view or has been scrolled past. */
export const isDue = (page: HTMLElement, node: HTMLElement, direction: number): boolean =>
  node.getClientRects().length > 0 && distanceOutsideView(page, node) * direction <= ROUNDING_PX

export function bringIntoView(page: HTMLElement, node: HTMLElement): void {
  const by = page === node || !page.contains(node) ? 0 : distanceOutsideView(page, node)
  if (by && hasContentAhead(page, 'Y', by)) smoothScrollTo(page, 'Y', page.scrollTop + by, true)
}
