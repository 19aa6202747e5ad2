import { supports, treeOf, windowOf } from './dom'
import { listen, type Cleanup } from './events'
import { entryOf, shared } from './shared'

type Tree = Document | ShadowRoot

/** Cascade layers rank in the order in which they are first named, so ours is named before all. */
const LAYER = '@layer snappy'

const adopted = /* @__PURE__ */ new WeakMap<Tree, Map<string, CSSStyleSheet>>()

/** A Content-Security-Policy may allow no `style` element, but lets a rule into a linked sheet. */
function declareIn(sheet: CSSStyleSheet): CSSStyleSheet | undefined {
  if (!sheet.href || sheet.media.length || sheet.disabled) return undefined
  try {
    sheet.insertRule(`${LAYER};`)
    return sheet
  } catch {
    // It is from another origin.
    return undefined
  }
}

function declareBefore(owner: HTMLElement): CSSStyleSheet | null {
  const tree = treeOf(owner)
  const style =
    tree.querySelector<HTMLStyleElement>('style[data-snappy-layer]') ??
    owner.ownerDocument.createElement('style')
  style.setAttribute('data-snappy-layer', '')
  style.nonce ||= owner.nonce
  style.textContent = `${LAYER};`
  ;('head' in tree ? tree.head : tree).prepend(style)
  return style.sheet
}

/** An adopted sheet comes after the page's own, so the first of those has to name our layer. */
function declareLayer(tree: Tree): void {
  const first = tree.styleSheets[0] as CSSStyleSheet | undefined
  // Two copies of the package must not take turns at being first.
  const declaring = shared('layers', () => new WeakSet<CSSStyleSheet>())
  // WebKit lists adopted sheets too.
  if (!first?.ownerNode || declaring.has(first)) return
  declaring.add(declareIn(first) ?? declareBefore(first.ownerNode as HTMLElement) ?? first)
}

/**
 * Adds CSS to the document or shadow root around `el`, below all of the page's own, in a way that
 * any CSP allows. A further call brings it back if the page has dropped it. Says whether it could.
 */
export function adoptStyles(el: Element, css: string): boolean {
  const tree = treeOf(el)
  if (!supports(tree, 'adoptedStyleSheets')) return false
  const sheets = entryOf(adopted, tree, () => new Map<string, CSSStyleSheet>())
  const sheet = entryOf(sheets, css, () => {
    const made = new (windowOf(el).CSSStyleSheet)()
    made.replaceSync(`${LAYER}{${css}}`)
    return made
  })
  declareLayer(tree)
  if (!tree.adoptedStyleSheets.includes(sheet))
    tree.adoptedStyleSheets = [sheet, ...tree.adoptedStyleSheets]
  return true
}

const watchers = /* @__PURE__ */ new WeakMap<Tree, { roots: number; stop: Cleanup }>()

/** Keeps our layer the lowest when a sheet loads later and is put first. All roots share one listener. */
export function keepLayerLowest(el: Element): Cleanup {
  const tree = treeOf(el)
  const watcher = entryOf(watchers, tree, () => ({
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
