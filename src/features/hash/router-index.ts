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
): { note: () => void; stop: Cleanup } {
  const { history } = view
  const navigation = navigationOf(view)
  const disguise = createSlot()
  const realState = (): { idx?: unknown } | null =>
    Reflect.get(view.History.prototype, 'state', history) as { idx?: unknown } | null
  let index = realState()?.idx
  // The router has been shown an entry with no number, and counts its next step from 0.
  let countsFromZero = false

  function note(): void {
    index = realState()?.idx
  }

  /** Chromium calls the router's listener first, so the entry is disguised before that. */
  function onEntryChange(event: Event): void {
    const from = index
    disguise.clear()
    note()
    const isStep = (event as { navigationType?: string }).navigationType === 'traverse'
    if (index !== from && !isStep) countsFromZero = false
    if (!isStep || !hasPushed() || typeof index !== 'number' || typeof from !== 'number') return
    if (index !== from && !countsFromZero) return

    countsFromZero = index === from
    const value = { ...realState(), idx: countsFromZero ? null : index - from }
    disguise.put(() => Reflect.deleteProperty(history, 'state'))
    Object.defineProperty(history, 'state', { value, configurable: true })
  }

  function onPopState(event: PopStateEvent): void {
    const from = index
    note()
    if (navigation) after(0, disguise.clear)
    else if (hasPushed() && index !== undefined && index === from) event.stopImmediatePropagation()
  }

  return {
    note,
    stop: combine(
      navigation && listen(navigation, 'currententrychange' as 'change', onEntryChange),
      listen(view, 'popstate', onPopState, { capture: true }),
      disguise.clear,
    ),
  }
}
