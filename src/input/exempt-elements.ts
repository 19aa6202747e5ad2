// Identifies the elements that handle input themselves, such as dialogs, form fields and sliders. A
// paginator around them must leave that input alone.
import { isFixed } from '../layout/scroller'
import type { Axis } from '../util/axis'
import { computedStyleOf, matches, partInside, selfAndAncestors } from '../util/dom'

export const DIALOG = 'dialog,[aria-modal=true],[role$=dialog]'
/** Matches the overlays that open on top of a page. */
export const LAYER = `${DIALOG},[role=menu],[popover]`

/** The closest dialog, which may be the element itself. */
export const dialogAround = (el: Element | undefined): HTMLElement | undefined =>
  selfAndAncestors(el).find((node) => matches(node, DIALOG))

/** Input inside these elements never reaches a paginator around them. */
export const isExempt = (node: Element): boolean =>
  matches(node, `${LAYER},[data-paginator-ignore]`)

const FIELD = 'input,select,textarea,[controls],[contenteditable]:not([contenteditable=false])'

/** Form fields, editors and media players handle keys and drags themselves. */
const isField = (node: Element): boolean => matches(node, FIELD)

/** The ARIA roles of widgets that handle the paging keys themselves. */
const KEY_ROLE = /box|menu|slider|spin|tab$|switch|radio|tree|grid$|gridcell|toolbar/

export const usesKeys = (node: Element): boolean =>
  isField(node) || KEY_ROLE.test(node.getAttribute('role') ?? '')

const SLIDER = '[role=slider],[role=scrollbar],input[type=range]'

/** Whether an element's markup or `touch-action` shows that it handles mouse drags itself. */
export const usesMouse = (node: Element): boolean =>
  isField(node) ||
  matches(node, `${SLIDER},[draggable=true]`) ||
  computedStyleOf(node).touchAction === 'none'

/** Whether an element's markup or `touch-action` shows that it handles touch on an axis itself. */
export function usesTouch(node: Element, axis: Axis): boolean {
  const { touchAction } = computedStyleOf(node)
  const mayPan = (axis === 'X' ? /pan-(x|left|right)/ : /pan-(y|up|down)/).test(touchAction)
  return matches(node, SLIDER) || (/none|pan-|pinch/.test(touchAction) && !mayPan)
}

/**
 * Whether the browser would scroll `content` natively for an event with this path. From a fixed
 * element, scrolling chains straight to the document.
 */
export const reachesNatively = (path: HTMLElement[], content: HTMLElement): boolean =>
  path.includes(content) && !partInside(path, content).some(isFixed)
