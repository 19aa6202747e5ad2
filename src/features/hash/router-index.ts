// React Router numbers its history entries, and ours carry the number of its last. It takes a step
// between two of those for a step of 0, which its blocker would undo by reloading the document.
import type { View } from '../../util/dom'
import { after, combine, createSlot, listen, type Cleanup } from '../../util/events'

export interface Navigation extends EventTarget {
  currentEntry: { key: string } | null
}

export const navigationOf = (view: View): Navigation | undefined =>
  (view as { navigation?: Navigation }).navigation

/** Keeps such a router from misreading the steps between our entries. `note` hears of each write. */
export function guardRouterIndex(
  view: View,
  hasPushed: () => boolean,
): { recordIndex: () => void; stop: Cleanup } {
  const { history } = view
  const navigation = navigationOf(view)
  const stateOverride = createSlot()
  const realState = (): { idx?: unknown } | null =>
    Reflect.get(view.History.prototype, 'state', history) as { idx?: unknown } | null
  let index = realState()?.idx
  // The router has been shown an entry with no number, and counts its next step from 0.
  let countsFromZero = false

  function recordIndex(): void {
    index = realState()?.idx
  }

  /** Chromium calls the router's listener first, so the entry is disguised before that. */
  function onEntryChange(event: Event): void {
    const from = index
    stateOverride.clear()
    recordIndex()
    const isTraversal = (event as { navigationType?: string }).navigationType === 'traverse'
    if (index !== from && !isTraversal) countsFromZero = false
    if (!isTraversal || !hasPushed() || typeof index !== 'number' || typeof from !== 'number')
      return
    if (index !== from && !countsFromZero) return

    countsFromZero = index === from
    const value = { ...realState(), idx: countsFromZero ? null : index - from }
    stateOverride.put(() => Reflect.deleteProperty(history, 'state'))
    Object.defineProperty(history, 'state', { value, configurable: true })
  }

  function onPopState(event: PopStateEvent): void {
    const from = index
    recordIndex()
    if (navigation) after(0, stateOverride.clear)
    else if (hasPushed() && index !== undefined && index === from) event.stopImmediatePropagation()
  }

  return {
    recordIndex,
    stop: combine(
      navigation && listen(navigation, 'currententrychange' as 'change', onEntryChange),
      listen(view, 'popstate', onPopState, { capture: true }),
      stateOverride.clear,
    ),
  }
}
