// Finds the control elements (buttons, dots, counters) of paginators without React. Controls can be
// added at any time, so the part of the DOM that may contain them is observed. It is searched once.
// After that only changed nodes are searched, and only the owners of their controls are notified.
import { ancestorsOf, isElement, matches, treeOf, type View } from '../util/dom'
import { combine, type Cleanup } from '../util/events'
import { addToGroups, membersOf, type Groups } from '../util/groups'
import { getOrCreate, shared } from '../util/shared'
import { CONTROL, ID_ATTRIBUTES, ownerOf, type Owner } from './control-owner'

/** The controls in a scope, grouped by owner. A scope is a document, a shadow root or a root. */
export interface ControlIndex {
  find(owners: Owner[]): HTMLElement[]
  /** Calls `listener` when these owners' controls change. The index ends with its last listener. */
  watch(owners: Owner[], listener: () => void): Cleanup
  /** Lists the controls in a node, and the node itself, under their current owners. */
  scan(node: Node): void
}

/** Shared, because a paginator may be nested in one from another copy of the package. */
const indexes = (): WeakMap<Node, ControlIndex> => shared('controls', () => new WeakMap())

function createIndex(view: View, scope: ParentNode): ControlIndex {
  const controls: Groups<Owner, HTMLElement> = new Map()
  const listeners: Groups<Owner, () => void> = new Map()
  const removers = new Map<Element, Cleanup>()
  const changedOwners = new Set<Owner>()

  function notify(): void {
    const due = membersOf(listeners, [...changedOwners])
    changedOwners.clear()
    for (const listener of due) listener()
  }

  function markChanged(owner: Owner): void {
    if (!listeners.has(owner)) return
    if (!changedOwners.size) queueMicrotask(notify)
    changedOwners.add(owner)
  }

  function list(node: HTMLElement): void {
    removers.get(node)?.()
    removers.delete(node)
    const owner = matches(node, CONTROL) && scope.contains(node.parentNode) && ownerOf(node)
    if (!owner) return
    markChanged(owner)
    const remove = addToGroups(controls, [owner], node)
    removers.set(
      node,
      combine(remove, () => markChanged(owner)),
    )
  }

  function scan(node: Node): void {
    if (!isElement(node)) return
    list(node)
    if (node.firstElementChild) node.querySelectorAll<HTMLElement>(CONTROL).forEach(list)
  }

  function scanChanges(records: MutationRecord[]): void {
    for (const { type, target, addedNodes, removedNodes } of records) {
      if (type === 'attributes') scan(target)
      addedNodes.forEach(scan)
      removedNodes.forEach(scan)
    }
  }

  const observer = new view.MutationObserver((records) => {
    scanChanges(records)
    notify()
  })
  const attributeFilter = [...ID_ATTRIBUTES, 'data-goto']
  observer.observe(scope, { childList: true, subtree: true, attributeFilter })
  scope.querySelectorAll<HTMLElement>(CONTROL).forEach(list)

  return {
    scan,
    find(owners) {
      scanChanges(observer.takeRecords())
      return membersOf(controls, owners)
    },
    watch: (owners, listener) =>
      combine(addToGroups(listeners, owners, listener), () => {
        if (listeners.size) return
        observer.disconnect()
        indexes().delete(scope)
      }),
  }
}

/** Paginators that search the same scope share one index, and so one MutationObserver. */
export const indexOfControls = (view: View, scope: ParentNode): ControlIndex =>
  getOrCreate(indexes(), scope, () => createIndex(view, scope))

/** The controls inside a root change owner when its paginator starts or stops. */
export function reassignControlsIn(el: HTMLElement): void {
  for (const scope of [...ancestorsOf(el), treeOf(el)]) indexes().get(scope)?.scan(el)
}
