// Keeps our cascade layer at the lowest priority, so that the page's CSS overrides ours. Layers
// rank in the order in which they are first declared, and our adopted style sheet comes after the
// page's sheets. So we also declare our layer in, or before, the page's first sheet.
import { treeOf } from './dom'
import { listen, type Cleanup } from './events'
import { getOrCreate, shared } from './shared'

export type Tree = Document | ShadowRoot

export const AT_LAYER = '@layer snappy'
/** Marks the element that we add to declare the layer. */
const MARK = 'data-snappy-layer'

/**
 * Declares the layer in a linked sheet, and returns whether that worked. A Content Security Policy
 * that forbids `style` elements still allows this.
 */
function declareIn(sheet: CSSStyleSheet): boolean {
  if (!sheet.href || sheet.media.length || sheet.disabled) return false
  try {
    sheet.insertRule(`${AT_LAYER};`)
    return true
  } catch {
    // A cross-origin sheet cannot be modified.
    return false
  }
}

function putFirst(tree: Tree, node: HTMLElement): void {
  tree.querySelector(`[${MARK}]`)?.remove()
  node.setAttribute(MARK, '')
  ;('head' in tree ? tree.head : tree).prepend(node)
}

/**
 * Copies a `link`, and replaces the copy's rules with our layer declaration once it loads. A
 * Content Security Policy that allows the original also allows the copy.
 */
function copyOfLink(linked: CSSStyleSheet): HTMLLinkElement {
  const link = linked.ownerNode as HTMLLinkElement
  const copy = link.ownerDocument.createElement('link')
  const { rel, href, crossOrigin, nonce } = link
  const onload = (): void => {
    while (copy.sheet?.cssRules.length) copy.sheet.deleteRule(copy.sheet.cssRules.length - 1)
    copy.sheet?.insertRule(`${AT_LAYER};`)
    // Setting the attribute could make the browser parse the file again.
    if (copy.sheet) copy.sheet.media.mediaText = ''
    // Remove the temporary declaration from the original sheet. Chromium recalculates styles only
    // once it is removed.
    if (linked.cssRules.item(0)?.cssText === `${AT_LAYER};`) linked.deleteRule(0)
  }
  return Object.assign(copy, { rel, href, crossOrigin, nonce, media: 'not all', onload })
}

function styleLike({ ownerDocument, nonce }: HTMLElement): HTMLStyleElement {
  // WebKit restyles nothing for a sheet that only names a layer, so this one has a harmless rule.
  const textContent = `${AT_LAYER}{[data-snappy],[data-snappy]>*{--snappy-own-layer:1}}`
  return Object.assign(ownerDocument.createElement('style'), { nonce, textContent })
}

export function declareLayer(tree: Tree): void {
  const first = tree.styleSheets[0] as CSSStyleSheet | undefined
  const owner = first?.ownerNode as HTMLElement | null | undefined
  // Shared, so that two copies of the package do not keep inserting before each other.
  const handled = shared('layers', () => new WeakSet<CSSStyleSheet>())
  // WebKit lists adopted sheets too, which have no owner.
  if (!first || !owner || owner.hasAttribute(MARK) || handled.has(first)) return
  handled.add(first)
  if (declareIn(first)) return

  // A first sheet that we cannot change, such as a font's, may have layers too.
  const linked = first.href ? [...tree.styleSheets].find(declareIn) : undefined
  putFirst(tree, linked ? copyOfLink(linked) : styleLike(owner))
}

const watchers = /* @__PURE__ */ new WeakMap<Tree, { roots: number; stop: Cleanup }>()

/** Keeps our layer the lowest when a sheet loads later and is put first. All roots share one listener. */
export function keepLayerLowest(el: Element): Cleanup {
  const tree = treeOf(el)
  const watcher = getOrCreate(watchers, tree, () => ({
    roots: 0,
    stop: listen(tree, 'load', () => declareLayer(tree), { capture: true }),
  }))
  watcher.roots++
  return () => {
    if (--watcher.roots) return
    watcher.stop()
    watchers.delete(tree)
  }
}
