import { isElement, matches, type View } from './dom'
import type { Cleanup } from './events'

/** A cached `querySelectorAll`. It searches again only if a mutation may have added a match. */
export interface Query {
  allIn(tree: ParentNode): HTMLElement[]
  stop: Cleanup
}

/** Whether a node or something in it matches a selector. */
export const containsMatch = (node: Node, selector: string): boolean =>
  isElement(node) && (matches(node, selector) || node.querySelector(selector) !== null)

/** The selector may test only an element's own tag and attributes. */
export function createQuery(view: View, selector: string): Query {
  let last: { tree: ParentNode; found: HTMLElement[]; observer: MutationObserver } | undefined

  const mayMatter = ({ type, addedNodes }: MutationRecord): boolean =>
    type === 'attributes' || [...addedNodes].some((node) => containsMatch(node, selector))

  function forget(): void {
    last?.observer.disconnect()
    last = undefined
  }

  function search(tree: ParentNode): NonNullable<typeof last> {
    const attributeFilter = [...selector.matchAll(/\[([\w-]+)/g)].map(([, name]) => name)
    const observer = new view.MutationObserver((records) => records.some(mayMatter) && forget())
    observer.observe(tree, { childList: true, subtree: true, attributeFilter })
    return { tree, observer, found: [...tree.querySelectorAll<HTMLElement>(selector)] }
  }

  return {
    allIn(tree) {
      if (last?.tree !== tree || last.observer.takeRecords().some(mayMatter)) forget()
      last ??= search(tree)
      last.found = last.found.filter((node) => tree.contains(node))
      return last.found
    },
    stop: forget,
  }
}
