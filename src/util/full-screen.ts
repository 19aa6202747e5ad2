import { containsDeep } from './dom'

/** The element in full screen, inside open shadow roots too. */
function fullScreenElementOf(tree: Document | ShadowRoot): Element | undefined {
  const found = tree.fullscreenElement ?? undefined
  return (found?.shadowRoot && fullScreenElementOf(found.shadowRoot)) ?? found
}

/** Whether the root is hidden by a full-screen element that is inside it or elsewhere on the page. */
export function isBehindFullScreen(root: HTMLElement): boolean {
  const shown = fullScreenElementOf(root.ownerDocument)
  return !!shown && !containsDeep(shown, root)
}
