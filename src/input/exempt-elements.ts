// What keeps input to itself.
import { isFixed } from '../layout/scroller'
import type { Axis } from '../util/axis'
import { computedStyleOf, matches, partInside, selfAndAncestors } from '../util/dom'

export const DIALOG = 'dialog,[aria-modal=true],[role$=dialog]'
/** What opens on top of a page. */
export const LAYER = `${DIALOG},[role=menu],[popover]`

/** The dialog that an element is, or is inside. */
export const dialogAround = (el: Element | undefined): HTMLElement | undefined =>
  selfAndAncestors(el).find((node) => matches(node, DIALOG))

/** Input inside these elements never reaches a paginator around them. */
export const isExempt = (node: Element): boolean =>
  matches(node, `${LAYER},[data-paginator-ignore]`)

const FIELD = 'input,select,textarea,[controls],[contenteditable]:not([contenteditable=false])'

/** Fields, editors and players use keys and drags themselves. */
const isField = (node: Element): boolean => matches(node, FIELD)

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

/** Whether the browser would scroll `content` for a gesture. From a fixed element it goes straight to the document. */
export const reachesNatively = (path: HTMLElement[], content: HTMLElement): boolean =>
  path.includes(content) && !partInside(path, content).some(isFixed)
