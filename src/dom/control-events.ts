// Passes each event on a control to the paginator that owns the control. All paginators in a
// document or shadow root share one listener, so an event costs the others nothing.
import { matches } from '../util/dom'
import { combine, listen, pathOf, type Cleanup } from '../util/events'
import { addToGroups, membersOf, type Groups } from '../util/groups'
import type { Tree } from '../util/layer-order'
import { getOrCreate } from '../util/shared'
import { ownerOf, PRESSABLE, type Owner } from './control-owner'

export type ControlListener = (event: Event, control: HTMLElement) => void

const listenersByTree = /* @__PURE__ */ new WeakMap<Tree, Groups<unknown, ControlListener>>()

const listenersIn = (tree: Tree): Groups<unknown, ControlListener> =>
  getOrCreate(listenersByTree, tree, () => new Map())

function route(event: Event): void {
  const tree = event.currentTarget as Tree
  const control = pathOf(event).find((node) => matches(node, PRESSABLE))
  const owner = control && ownerOf(control)
  if (!owner) return
  // A root that has only just got its id is not listed under it yet.
  const root = typeof owner === 'string' && tree.getElementById(owner)
  for (const listener of membersOf(listenersIn(tree), [owner, root])) listener(event, control)
}

/** Listens to `click`, `keydown` and `focusin` on the buttons of these owners. */
export function listenToControls(tree: Tree, owners: Owner[], listener: ControlListener): Cleanup {
  const listeners = listenersIn(tree)
  // The DOM ignores a listener that it already has.
  const stop = listen(tree, ['click', 'keydown', 'focusin'], route)
  return combine(addToGroups(listeners, owners, listener), () => listeners.size || stop())
}
