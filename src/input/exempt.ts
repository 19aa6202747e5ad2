// What keeps input to itself.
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

/** Whether an element says that it is dragged or drawn on. */
export const usesPointer = (node: Element): boolean =>
  matches(node, '[role=slider],[role=scrollbar],[draggable=true],input[type=range]') ||
  computedStyleOf(node).touchAction === 'none'

/** The browser hands the scrolling of a fixed element straight to the document. */
export const isFixed = (node: Element): boolean => computedStyleOf(node).position === 'fixed'
