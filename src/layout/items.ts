import { childrenOf, computedStyleOf, matches } from '../util/dom'

/** What a root holds, with wrappers of `display: contents` looked into. */
export interface Contents {
  /** What takes up room, as a page does. */
  items: HTMLElement[]
  /** What is hidden or lies over the pages, as a fixed menu does. */
  others: HTMLElement[]
  wrappers: HTMLElement[]
}

/** The browser's CSS hides these, but a test's DOM does not apply it. */
const NEVER_ITEM = 'script,style,template'

/** `excluded` holds selectors for more that are no items. */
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
