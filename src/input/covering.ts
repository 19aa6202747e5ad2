// Detects whether a root is covered by a dialog, a backdrop or a full-screen element.
import { isFixed } from '../layout/scroller'
import { elementAt, selfAndAncestors, matches, partInside, supports, windowOf } from '../util/dom'
import { LAYER } from './exempt-elements'

/** The part of an element that is inside the window; undefined if there is none. */
export function visibleRectOf(el: Element): DOMRect | undefined {
  const { innerWidth, innerHeight, DOMRect } = windowOf(el)
  const box = el.getBoundingClientRect()
  const [left, top] = [Math.max(0, box.left), Math.max(0, box.top)]
  const [width, height] = [
    Math.min(innerWidth, box.right) - left,
    Math.min(innerHeight, box.bottom) - top,
  ]
  return width > 0 && height > 0 ? new DOMRect(left, top, width, height) : undefined
}

/** The topmost element at the centre of the root's visible part, followed by its ancestors. */
export function pathAtCentre(el: HTMLElement): HTMLElement[] {
  const rect = supports(el.ownerDocument, 'elementFromPoint') ? visibleRectOf(el) : undefined
  if (!rect) return [el]
  return selfAndAncestors(
    elementAt(el.ownerDocument, rect.x + rect.width / 2, rect.y + rect.height / 2),
  )
}

/** Whether a path misses the root, or reaches it through a dialog, a menu or a popover. */
export const isObstructed = (path: HTMLElement[], el: HTMLElement): boolean =>
  !path.includes(el) || partInside(path, el).some((node) => matches(node, LAYER))

/** Whether a path reaches the root through a fixed element that covers it, as a backdrop does. */
export const hitsBackdrop = (path: HTMLElement[], el: HTMLElement): boolean =>
  partInside(path, el).some(
    (node) =>
      isFixed(node) &&
      node.offsetWidth >= el.clientWidth &&
      node.offsetHeight >= Math.min(el.clientHeight, el.ownerDocument.documentElement.clientHeight),
  )

export const isCentreCovered = (el: HTMLElement): boolean => {
  const path = pathAtCentre(el)
  return isObstructed(path, el) || hitsBackdrop(path, el)
}
