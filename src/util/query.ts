import { isElement, matches, type View } from './dom'
import { addTo, combine, type Cleanup } from './events'

/** A cached `querySelectorAll`. It searches again only if a mutation may have added a match. */
export interface Query {
  allIn(tree: ParentNode): HTMLElement[]
  /** Calls `listener` when the result may have changed. Removing the last listener stops the query. */
  onStale(listener: () => void): Cleanup
  stop: Cleanup
}

/** Whether a node or something in it matches a selector. */
export const containsMatch = (node: Node, selector: string): boolean =>
  isElement(node) && (matches(node, selector) || node.querySelector(selector) !== null)

/** The selector may test only an element's own tag and attributes. */
export function createQuery(view: View, selector: string): Query {
  const listeners = new Set<() => void>()
  let last: { tree: ParentNode; found: HTMLElement[]; observer: MutationObserver } | undefined
  // `allIn` has found a change that the listeners have not been notified of yet.
  let isNotificationPending = false

  const mayMatter = ({ type, addedNodes }: MutationRecord): boolean =>
    type === 'attributes' || [...addedNodes].some((node) => containsMatch(node, selector))

  function forget(): void {
    last?.observer.disconnect()
    last = undefined
  }

  /** Clears the cache if these mutations may have added a match, and returns whether it did. */
  function invalidate(records: MutationRecord[]): boolean {
    const isStale = records.some(mayMatter)
    if (isStale) forget()
    return isStale
  }

  function notifyListeners(): void {
    isNotificationPending = false
    combine(...listeners)()
  }

  function search(tree: ParentNode): NonNullable<typeof last> {
    const attributeFilter = [...selector.matchAll(/\[([\w-]+)/g)].map(([, name]) => name)
    const observer = new view.MutationObserver(
      (records) => invalidate(records) && notifyListeners(),
    )
    observer.observe(tree, { childList: true, subtree: true, attributeFilter })
    return { tree, observer, found: [...tree.querySelectorAll<HTMLElement>(selector)] }
  }

  return {
    allIn(tree) {
      if (last?.tree !== tree) forget()
      else if (invalidate(last.observer.takeRecords()) && !isNotificationPending) {
        isNotificationPending = true
        queueMicrotask(notifyListeners)
      }
      last ??= search(tree)
      last.found = last.found.filter((node) => tree.contains(node))
      return last.found
    },
    onStale: (listener) => combine(addTo(listeners, listener), () => listeners.size || forget()),
    stop: forget,
  }
}
