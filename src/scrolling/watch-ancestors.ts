import { selfAndAncestors, windowOf, type View } from '../util/dom'
import { createCleanupSlot, type Cleanup } from '../util/events'
import { addToGroups, type Groups } from '../util/groups'
import { getOrCreate } from '../util/shared'

/** Is told the type of a mutation: `attributes` for a change of `dir`, `childList` for a removal. */
type Listener = (type: MutationRecordType) => void

type Watch = (nodes: HTMLElement[], listener: Listener) => Cleanup

const watches = /* @__PURE__ */ new WeakMap<View, Watch>()

/**
 * Roots have ancestors in common. With an observer each, every child added to the body would cost
 * all of them, so they share one that notifies only the roots inside the changed node.
 */
function createWatch(view: View): Watch {
  const listeners: Groups<Node, Listener> = new Map()
  const due: Groups<Listener, MutationRecordType> = new Map()

  function collect(records: MutationRecord[]): void {
    for (const { type, target, removedNodes } of records)
      for (const node of type === 'attributes' ? [target] : removedNodes)
        listeners.get(node)?.forEach((listener) => addToGroups(due, [listener], type))
  }

  function notify(): void {
    for (const [listener, types] of due) {
      due.delete(listener)
      for (const type of [...types].sort()) listener(type)
    }
  }

  const observer = new view.MutationObserver((records) => {
    collect(records)
    notify()
  })

  return (nodes, listener) => {
    // Earlier mutations concern only the earlier listeners.
    collect(observer.takeRecords())
    if (due.size) queueMicrotask(notify)
    for (const node of new Set(nodes.flatMap((each) => [each, each.parentNode])))
      if (node) observer.observe(node, { childList: true, attributeFilter: ['dir'] })
    const remove = addToGroups(listeners, nodes, listener)
    return () => {
      remove()
      due.delete(listener)
      if (listeners.size) return
      observer.disconnect()
      watches.delete(view)
    }
  }
}

/**
 * Detects two changes that reset an element's scroll position without an event: a change of `dir`
 * on it or an ancestor, and being moved in the DOM.
 */
export function watchAncestors(
  el: HTMLElement,
  onDirection: () => void,
  onMove: () => void,
): Cleanup {
  const view = windowOf(el)
  const watch = getOrCreate(watches, view, () => createWatch(view))
  const watching = createCleanupSlot()

  // Only its ancestors are watched, so that a change elsewhere costs nothing.
  const start = (): void =>
    watching.put(
      watch(selfAndAncestors(el), (type) => {
        if (type === 'attributes') onDirection()
        else if (el.isConnected) {
          start()
          onMove()
        }
      }),
    )
  start()
  return watching.clear
}
