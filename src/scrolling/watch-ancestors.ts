import { selfAndAncestors, windowOf } from '../util/dom'
import type { Cleanup } from '../util/events'

/**
 * Tells of what resets an element's scroll position with no event: a change of the text direction
 * around it, and a move in the DOM.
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
