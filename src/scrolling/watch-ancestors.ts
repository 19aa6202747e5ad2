import { lineageOf, windowOf } from '../util/dom'
import type { Cleanup } from '../util/events'

/** Tells when an element has been moved in the DOM, which resets its scroll position with no event. */
export function watchMoves(el: HTMLElement, listener: () => void): Cleanup {
  // Only its ancestors are watched, so that a change elsewhere costs nothing.
  function watch(): void {
    for (const { parentNode } of lineageOf(el))
      if (parentNode) observer.observe(parentNode, { childList: true })
  }

  const observer = new (windowOf(el).MutationObserver)((records) => {
    const removed = records.flatMap(({ removedNodes }) => [...removedNodes])
    if (!el.isConnected || !removed.some((node) => node.contains(el))) return
    watch()
    listener()
  })
  watch()
  return () => observer.disconnect()
}
