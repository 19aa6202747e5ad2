import { childrenOf, computedStyleOf, matches } from '../util/dom'

/** The root's children by role. Wrappers with `display: contents` are replaced by their children. */
export interface Contents {
  /** Elements in the normal flow, which make up the pages. */
  items: HTMLElement[]
  /** Elements that are hidden, excluded or out of the flow, such as a fixed menu. */
  others: HTMLElement[]
  wrappers: HTMLElement[]
}

/** The browser's default style sheet hides these, but simulated DOMs in tests may not. */
const NEVER_ITEM = 'script,style,template'

/** Classifies the nodes. `excluded` has selectors for further elements that are not items. */
export function sortContents(nodes: Iterable<Element>, excluded: string[]): Contents {
  const noItem = [NEVER_ITEM, ...excluded].join()
  const contents: Contents = { items: [], others: [], wrappers: [] }
  const visit = (node: Element): void => {
    // Only HTML elements have the `offset*` properties that are measured.
    if (!('offsetTop' in node)) return
    const el = node as HTMLElement
    const { display, position } = computedStyleOf(el)
    if (display === 'contents') {
      contents.wrappers.push(el)
      childrenOf(el).forEach(visit)
    } else if (/none|fixed|absolute/.test(display + position) || matches(el, noItem))
      contents.others.push(el)
    else contents.items.push(el)
  }
  for (const node of nodes) visit(node)
  return contents
}
