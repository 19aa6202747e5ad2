import { isElement, matches, type View } from './dom'
import { noop, type Cleanup } from './events'

type Tree = Document | ShadowRoot

/** A `querySelectorAll` that walks the tree again only when its answer may have grown. */
export interface Query {
  allIn(tree: Tree): HTMLElement[]
  stop: Cleanup
}

/** Whether a node or something in it matches a selector. */
export const holdsMatch = (node: Node, selector: string): boolean =>
  isElement(node) && (matches(node, selector) || node.querySelector(selector) !== null)

/** The selector may test only an element's own tag and attributes. `onStale` hears that the answer may have changed. */
export function createQuery(view: View, selector: string, onStale = noop): Query {
  let last: { tree: Tree; found: HTMLElement[]; observer: MutationObserver } | undefined

  const mayMatter = ({ type, addedNodes }: MutationRecord): boolean =>
    type === 'attributes' || [...addedNodes].some((node) => holdsMatch(node, selector))

  function forget(): void {
    last?.observer.disconnect()
    last = undefined
  }

  function hear(records: MutationRecord[]): void {
    if (records.some(mayMatter)) forget()
  }

  function search(tree: Tree): NonNullable<typeof last> {
    const attributeFilter = [...selector.matchAll(/\[([\w-]+)/g)].map(([, name]) => name)
    const observer = new view.MutationObserver((records) => {
      hear(records)
      if (!last) onStale()
    })
    observer.observe(tree, { childList: true, subtree: true, attributeFilter })
    return { tree, observer, found: [...tree.querySelectorAll<HTMLElement>(selector)] }
  }

  return {
    allIn(tree) {
      if (last?.tree === tree) hear(last.observer.takeRecords())
      else forget()
      last ??= search(tree)
      last.found = last.found.filter((node) => tree.contains(node))
      return last.found
    },
    stop: forget,
  }
}
