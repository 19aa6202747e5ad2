// What the pages hold that a move passes.
import { indicesInView } from '../../layout/geometry'
import { isTransformed } from '../../layout/scroller'
import { pagerOf } from '../../pager/registry'
import { computedStyleOf, windowOf } from '../../util/dom'
import { abs } from '../../util/math'

/** The pages that are in view at some time between two scroll offsets. None in a loop, whose items script places. */
export function pagesBetween(el: HTMLElement, from: number, to: number): HTMLElement[] {
  const layout = pagerOf(el)?.layout
  if (!layout || layout.lap) return []
  return indicesInView(layout, abs(from + to) / 2, abs(to - from) / 2).map((i) => layout.items[i])
}

export const countElements = (pages: HTMLElement[]): number =>
  pages.reduce((count, page) => count + page.getElementsByTagName('*').length, 0)

const movesItself = (page: HTMLElement): boolean =>
  isTransformed(page) ||
  page.getAnimations().length > 0 ||
  computedStyleOf(page).position === 'sticky'

const isFixed = (style: CSSStyleDeclaration): boolean =>
  style.position === 'fixed' || style.backgroundAttachment.includes('fixed')

/** Whether a transform around an element would move something of it that has to stay put in the window. */
function mayBeFixed(node: Element): boolean {
  // The shapes of a drawing are not positioned by CSS.
  if ((node as Partial<SVGElement>).ownerSVGElement) return false
  const hasFixed = (pseudo: string): boolean => {
    const style = windowOf(node).getComputedStyle(node, pseudo)
    return style.content !== 'none' && isFixed(style)
  }
  // What lies in a web component may be out of our sight.
  const isSealed = node.shadowRoot !== null || (node.localName.includes('-') && !pagerOf(node))
  return isSealed || isFixed(computedStyleOf(node)) || hasFixed('::before') || hasFixed('::after')
}

/** Whether a transform of ours would disturb nothing of a page. It reads the style of all in it. */
export const bearsTransform = (page: HTMLElement): boolean =>
  !movesItself(page) && ![page, ...page.getElementsByTagName('*')].some(mayBeFixed)
