export type View = Window & typeof globalThis

/** Feature detection. Users test their pages in jsdom and happy-dom, which lack much of the DOM. */
export const supports = (owner: object, feature: string): boolean => feature in owner

/** The window of a node's document. For a portal into an iframe, it is not the global `window`. */
export const windowOf = (node: Partial<Node>): View => node.ownerDocument?.defaultView ?? window

export const computedStyleOf = (el: Element): CSSStyleDeclaration =>
  windowOf(el).getComputedStyle(el)

/** Reads a property, avoiding DOM clobbering: `<input name="style">` shadows `form.style`. */
export function propertyOf<Type extends Node, Key extends keyof Type>(
  node: Type,
  key: Key,
): Type[Key] {
  const isForm = (node as Partial<Element>).localName === 'form'
  return isForm ? Reflect.get(Object.getPrototypeOf(node) as Type, key, node) : node[key]
}

export const idOf = (el: Element | undefined): string | undefined =>
  (el && propertyOf(el, 'id')) || undefined

export const childrenOf = (node: ParentNode): Element[] => [...propertyOf(node, 'children')]

/** Unlike `instanceof`, this works for nodes from any window. */
export const isElement = (target: unknown): target is HTMLElement =>
  (target as Partial<Node> | null | undefined)?.nodeType === 1

/** A selector that this browser does not know matches nothing. */
export function matches(el: Element, selector: string): boolean {
  try {
    return propertyOf(el, 'matches').call(el, selector)
  } catch {
    return false
  }
}

/** The parent in the flat tree, which crosses slots and shadow roots. */
function parentOf(el: Element): HTMLElement | undefined {
  const parent = el.assignedSlot ?? el.parentElement ?? (el.parentNode as ShadowRoot | null)?.host
  return isElement(parent) ? parent : undefined
}

/** An element and its ancestors, innermost first. */
export function selfAndAncestors(el: Element | null | undefined): HTMLElement[] {
  const lineage: HTMLElement[] = []
  for (let node = el; node; node = parentOf(node)) lineage.push(node as HTMLElement)
  return lineage
}

export const ancestorsOf = (el: Element): HTMLElement[] => selfAndAncestors(el).slice(1)

/** The elements of a path that are inside `root`. Empty if the path does not include `root`. */
export const partInside = (path: HTMLElement[], root: HTMLElement): HTMLElement[] =>
  path.slice(0, Math.max(0, path.indexOf(root)))

export const containsDeep = (outer: Element, inner: Element | null | undefined): boolean =>
  selfAndAncestors(inner).includes(outer as HTMLElement)

/** The document or the shadow root that an element is in. */
export const treeOf = (el: Element): Document | ShadowRoot =>
  el.isConnected ? (el.getRootNode() as Document | ShadowRoot) : el.ownerDocument

/** The topmost element at a point of the window, inside open shadow roots too. */
export function elementAt(tree: Document | ShadowRoot, x: number, y: number): Element | null {
  const hit = supports(tree, 'elementFromPoint') ? tree.elementFromPoint(x, y) : null
  const inner = hit?.shadowRoot
  return (inner && inner !== tree && elementAt(inner, x, y)) || hit
}

export const matchesMedia = (view: View, query: string): boolean =>
  (view as Partial<View>).matchMedia?.(query).matches ?? false
