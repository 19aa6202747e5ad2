// What keeps input to itself.
import type { Axis } from '../util/axis'
import { computedStyleOf, matches } from '../util/dom'

/** What opens on top of a page. */
export const LAYER = 'dialog,[aria-modal=true],[role$=dialog],[role=menu],[popover]'

/** Input inside these elements never reaches a paginator around them. */
export const isExempt = (node: Element): boolean =>
  matches(node, `${LAYER},[data-paginator-ignore]`)

const FIELD = 'input,select,textarea,[controls],[contenteditable]:not([contenteditable=false])'

/** Fields, editors and players use keys and drags themselves. */
export const isField = (node: Element): boolean => matches(node, FIELD)

/** Widgets that use the paging keys themselves. */
const KEY_ROLE = /box|menu|slider|spin|tab$|switch|radio|tree|grid$|gridcell|toolbar/

export const usesKeys = (node: Element): boolean =>
  isField(node) || KEY_ROLE.test(node.getAttribute('role') ?? '')

const SLIDER = '[role=slider],[role=scrollbar],input[type=range]'

/** Whether an element says that it is dragged or drawn on. */
export const usesMouse = (node: Element): boolean =>
  isField(node) ||
  matches(node, `${SLIDER},[draggable=true]`) ||
  computedStyleOf(node).touchAction === 'none'

/** Whether an element says that it follows a finger on an axis itself. */
export function usesTouch(node: Element, axis: Axis): boolean {
  const { touchAction } = computedStyleOf(node)
  const mayPan = (axis === 'X' ? /pan-(x|left|right)/ : /pan-(y|up|down)/).test(touchAction)
  return matches(node, SLIDER) || (/none|pan-|pinch/.test(touchAction) && !mayPan)
}

/** The browser hands the scrolling of a fixed element straight to the document. */
export const isFixed = (node: Element): boolean => computedStyleOf(node).position === 'fixed'

/** Whether the browser, left alone, would scroll `content` for a gesture on a path. */
export function reachesNatively(path: HTMLElement[], content: HTMLElement): boolean {
  const depth = path.indexOf(content)
  return depth >= 0 && !path.slice(0, depth).some(isFixed)
}
