// Finds the control elements (buttons, dots, counters) of a paginator without React. Controls can
// be added at any time, so the part of the DOM that may contain them is observed.
import { idOf, treeOf, windowOf } from '../util/dom'
import { createCleanupSlot, type Cleanup } from '../util/events'
import { createQuery, type Query } from '../util/query'
import { getOrCreate } from '../util/shared'

export const PRESSABLE = '[data-goto],[data-paginator-autoplay]'
const CONTROL = `${PRESSABLE},[data-paginator-dots],[data-paginator-current],[data-paginator-scrollbar]`

/** Paginators that search the same tree share one query, and so one MutationObserver. */
const queries = /* @__PURE__ */ new WeakMap<ParentNode, Query>()

/**
 * Finds candidate controls for a root. `onStale` is called when the result may have changed. The
 * result also depends on the root's `id`, which `start.ts` observes.
 */
export function searchControls(
  el: HTMLElement,
  onStale: () => void,
): { find(): HTMLElement[]; stop: Cleanup } {
  const view = windowOf(el)
  const subscription = createCleanupSlot()
  let subscribedQuery: Query | undefined

  function find(): HTMLElement[] {
    // A control outside the root refers to it by `id`. Without an id, only the root is searched.
    const scope = idOf(el) ? treeOf(el) : el
    const query = getOrCreate(queries, scope, () => createQuery(view, CONTROL))
    if (query !== subscribedQuery) subscription.put(query.onStale(onStale))
    subscribedQuery = query
    return query.allIn(scope)
  }

  return { find, stop: subscription.clear }
}
