import { containsDeep } from './dom'

/** The element in full screen, inside open shadow roots too. */
function fullScreenElementOf(tree: Document | ShadowRoot): Element | undefined {
  const found = tree.fullscreenElement ?? undefined
  return (found?.shadowRoot && fullScreenElementOf(found.shadowRoot)) ?? found
}

/** Whether an element is in full screen that hides the root: one inside it, or one beside it. */
export function isBehindFullScreen(root: HTMLElement): boolean {
  const shown = fullScreenElementOf(root.ownerDocument)
  return !!shown && !containsDeep(shown, root)
}
