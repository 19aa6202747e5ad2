import { supports, treeOf, windowOf } from './dom'
import { declareLayer, AT_LAYER, type Tree } from './layer-order'
import { getOrCreate } from './shared'

interface Adopted {
  sheets: Map<string, CSSStyleSheet>
  isLayered: boolean
}

const adopted = /* @__PURE__ */ new WeakMap<Tree, Adopted>()

const adoptedIn = (tree: Tree): Adopted =>
  getOrCreate(adopted, tree, () => ({ sheets: new Map<string, CSSStyleSheet>(), isLayered: true }))

/**
 * Adds CSS to the document or shadow root of `el`, at a lower priority than the page's own CSS. It
 * uses an adopted style sheet, which any Content Security Policy allows. Calling it again restores
 * the sheet if the page has removed it. Returns false if adopted sheets are unsupported.
 */
export function adoptStyles(el: Element, css: string, mayLayer = true): boolean {
  const tree = treeOf(el)
  if (!supports(tree, 'adoptedStyleSheets')) return false
  const { sheets, isLayered } = adoptedIn(tree)
  const sheet = getOrCreate(sheets, css, () => {
    const made = new (windowOf(el).CSSStyleSheet)()
    made.replaceSync(mayLayer && isLayered ? `${AT_LAYER}{${css}}` : css)
    return made
  })
  declareLayer(tree)
  if (!tree.adoptedStyleSheets.includes(sheet))
    tree.adoptedStyleSheets = [sheet, ...tree.adoptedStyleSheets]
  return true
}

/**
 * Moves all our CSS in the document or shadow root of `el` out of its cascade layer, so that
 * specificity decides.
 */
export function leaveLayer(el: Element): void {
  const state = adoptedIn(treeOf(el))
  if (state.isLayered) state.sheets.forEach((sheet, css) => sheet.replaceSync(css))
  state.isLayered = false
}
