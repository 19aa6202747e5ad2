import { treeOf, windowOf } from '../util/dom'
import type { Cleanup } from '../util/events'
import { entryOf } from '../util/shared'

interface Watch {
  observer: MutationObserver
  listeners: Map<HTMLElement, () => void>
}

const watches = /* @__PURE__ */ new WeakMap<Node, Watch>()

function createWatch(el: HTMLElement): Watch {
  const listeners = new Map<HTMLElement, () => void>()
  const observer = new (windowOf(el).MutationObserver)((records) => {
    const moved = records
      .flatMap(({ removedNodes }) => [...removedNodes])
      .filter((node) => node.isConnected)
    for (const [root, listener] of listeners)
      if (moved.some((node) => node.contains(root))) listener()
  })
  observer.observe(treeOf(el), { childList: true, subtree: true })
  return { observer, listeners }
}

/** Tells when an element has been moved in the DOM, which resets its scroll position with no event. */
export function watchMoves(el: HTMLElement, listener: () => void): Cleanup {
  const tree = treeOf(el)
  const { observer, listeners } = entryOf(watches, tree, () => createWatch(el))
  listeners.set(el, listener)
  return () => {
    listeners.delete(el)
    if (listeners.size) return
    observer.disconnect()
    watches.delete(tree)
  }
}
