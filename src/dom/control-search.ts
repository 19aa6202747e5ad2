// Controls may be added at any time, so the search for them hears of each change where they may lie.
import { idOf, treeOf, windowOf } from '../util/dom'
import { createSlot, type Cleanup } from '../util/events'
import { createQuery, type Query } from '../util/query'
import { entryOf } from '../util/shared'

export const PRESSABLE = '[data-goto],[data-paginator-autoplay]'
const CONTROL = `${PRESSABLE},[data-paginator-dots],[data-paginator-current]`

/** The paginators of one document share one query. */
const queries = /* @__PURE__ */ new WeakMap<ParentNode, Query>()

/** Finds the controls that may be a root's. `onStale` hears that there may be others now. */
export function searchControls(
  el: HTMLElement,
  onStale: () => void,
): { find(): HTMLElement[]; stop: Cleanup } {
  const view = windowOf(el)
  const subscription = createSlot()
  let subscribedQuery: Query | undefined

  function find(): HTMLElement[] {
    // A control outside has to name the root, so with no id the document is left alone.
    const scope = idOf(el) ? treeOf(el) : el
    const query = entryOf(queries, scope, () => createQuery(view, CONTROL))
    if (query !== subscribedQuery) subscription.put(query.onStale(onStale))
    subscribedQuery = query
    return query.allIn(scope)
  }

  return { find, stop: subscription.clear }
}
