// Works around React Router's history index. The router numbers its entries in `history.state.idx`,
// and the entries that we push copy the latest number. Going back or forward between two of them
// looks like a move of 0 entries, which the router's navigation blocker would undo with
// `history.go(0)`, reloading the document.
import type { View } from '../../util/dom'
import { after, combine, createCleanupSlot, listen, type Cleanup } from '../../util/events'

export interface Navigation extends EventTarget {
  currentEntry: { key: string } | null
}

export const navigationOf = (view: View): Navigation | undefined =>
  (view as { navigation?: Navigation }).navigation

/**
 * Stops the router from misreading moves between our entries. Call `recordIndex` after each write.
 */
export function guardRouterIndex(
  view: View,
  hasPushed: () => boolean,
): { recordIndex: () => void; stop: Cleanup } {
  const { history } = view
  const navigation = navigationOf(view)
  const stateOverride = createCleanupSlot()
  const realState = (): { idx?: unknown } | null =>
    Reflect.get(view.History.prototype, 'state', history) as { idx?: unknown } | null
  let index = realState()?.idx
  // True after the router was shown an entry with no index: it then counts its next move from 0.
  let countsFromZero = false

  function recordIndex(): void {
    index = realState()?.idx
  }

  /**
   * Chromium calls the router's `popstate` listener before ours, so `history.state` is overridden
   * here, in the earlier `currententrychange` event.
   */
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
