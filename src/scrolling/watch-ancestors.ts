import { selfAndAncestors, windowOf } from '../util/dom'
import type { Cleanup } from '../util/events'

/**
 * Detects two changes that reset an element's scroll position without an event: a change of `dir`
 * on it or an ancestor, and being moved in the DOM.
 */
export function watchAncestors(
  el: HTMLElement,
  onDirection: () => void,
  onMove: () => void,
): Cleanup {
  // Only its ancestors are watched, so that a change elsewhere costs nothing.
  function watch(): void {
    observer.observe(el, { attributeFilter: ['dir'] })
    for (const { parentNode } of selfAndAncestors(el))
      if (parentNode) observer.observe(parentNode, { childList: true, attributeFilter: ['dir'] })
  }

  const observer = new (windowOf(el).MutationObserver)((records) => {
    if (records.some(({ type }) => type === 'attributes')) onDirection()
    const removed = records.flatMap(({ removedNodes }) => [...removedNodes])
    if (!el.isConnected || !removed.some((node) => node.contains(el))) return
    watch()
    onMove()
  })
  watch()
  return () => observer.disconnect()
}
