import { isElement, matches, type View } from './dom'
import { noop, type Cleanup } from './events'

/** A `querySelectorAll` that walks the tree again only when its answer may have grown. */
export interface Query {
  allIn(tree: ParentNode): HTMLElement[]
  stop: Cleanup
}

/** Whether a node or something in it matches a selector. */
export const holdsMatch = (node: Node, selector: string): boolean =>
  isElement(node) && (matches(node, selector) || node.querySelector(selector) !== null)

/** The selector may test only an element's own tag and attributes. `onStale` hears that the answer may have changed. */
export function createQuery(view: View, selector: string, onStale = noop): Query {
  let last: { tree: ParentNode; found: HTMLElement[]; observer: MutationObserver } | undefined

  const mayMatter = ({ type, addedNodes }: MutationRecord): boolean =>
    type === 'attributes' || [...addedNodes].some((node) => holdsMatch(node, selector))

  function forget(): void {
    last?.observer.disconnect()
    last = undefined
  }

  /** Drops the answer if one of these changes may have added to it. Says whether it did. */
  function hear(records: MutationRecord[]): boolean {
    const isStale = records.some(mayMatter)
    if (isStale) forget()
    return isStale
  }

  function search(tree: ParentNode): NonNullable<typeof last> {
    const attributeFilter = [...selector.matchAll(/\[([\w-]+)/g)].map(([, name]) => name)
    const observer = new view.MutationObserver((records) => hear(records) && onStale())
    observer.observe(tree, { childList: true, subtree: true, attributeFilter })
    return { tree, observer, found: [...tree.querySelectorAll<HTMLElement>(selector)] }
  }

  return {
    allIn(tree) {
      if (last?.tree !== tree) forget()
      else if (hear(last.observer.takeRecords())) queueMicrotask(onStale)
      last ??= search(tree)
      last.found = last.found.filter((node) => tree.contains(node))
      return last.found
    },
    stop: forget,
  }
}
