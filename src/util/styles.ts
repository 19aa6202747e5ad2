import { supports, treeOf, windowOf } from './dom'
import { entryOf } from './shared'

type Tree = Document | ShadowRoot

/** Tailwind's lowest layer. Inside it our rules lose to utilities, whichever sheet comes first. */
const DEFAULT_LAYER = 'theme'
/** A sheet names its layers near its top, so no more of it is searched. */
const LEADING_RULES = 40

/** Marks the server's `style` element, and is its precedence in React. */
export const SERVER_STYLE = 'snappy'

const adopted = /* @__PURE__ */ new WeakMap<Tree, Map<string, [CSSStyleSheet, string]>>()

/** Puts CSS below the rules of a cascade layer, and so below every later layer too. */
export const layered = (css: string, layer = DEFAULT_LAYER): string =>
  `@layer ${layer}.snappy{${css}}`

function firstLayerIn(sheet: CSSStyleSheet): string | undefined {
  try {
    const rules = sheet.cssRules
    for (let i = 0; i < Math.min(rules.length, LEADING_RULES); i++) {
      const rule = rules[i] as Partial<CSSLayerStatementRule & CSSLayerBlockRule & CSSImportRule>
      const isBlock = rule.constructor.name === 'CSSLayerBlockRule'
      const name = isBlock ? rule.name : (rule.nameList?.[0] ?? rule.layerName)
      if (name) return name.split('.')[0]
    }
  } catch {
    // A sheet from another origin cannot be read.
  }
  return undefined
}

/** The lowest cascade layer of the page. */
function lowestLayerOf(tree: Tree): string {
  for (const sheet of tree.styleSheets) {
    const name = firstLayerIn(sheet)
    if (name) return name
  }
  return DEFAULT_LAYER
}

/** The server cannot know the page's layers, so its sheet is moved in front of them. */
function lowerServerStyle(tree: Tree): void {
  const style = tree.querySelector<HTMLStyleElement>(`style[data-precedence=${SERVER_STYLE}]`)
  if (style?.sheet && lowestLayerOf(tree) !== DEFAULT_LAYER) style.parentElement?.prepend(style)
}

/**
 * Adds CSS to the document or shadow root around `el`, below all of the page's own, in a way that
 * any CSP allows. A further call brings it back if the page has dropped it.
 */
export function adoptStyles(el: Element, css: string): void {
  const tree = treeOf(el)
  if (!supports(tree, 'adoptedStyleSheets')) return
  const sheets = entryOf(adopted, tree, () => new Map<string, [CSSStyleSheet, string]>())
  const entry = entryOf(sheets, css, (): [CSSStyleSheet, string] => {
    lowerServerStyle(tree)
    return [new (windowOf(el).CSSStyleSheet)(), '']
  })
  const [sheet, layer] = entry
  entry[1] = lowestLayerOf(tree)
  if (entry[1] !== layer) sheet.replaceSync(layered(css, entry[1]))
  if (!tree.adoptedStyleSheets.includes(sheet))
    tree.adoptedStyleSheets = [sheet, ...tree.adoptedStyleSheets]
}
