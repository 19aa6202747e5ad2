// Controls may be added at any time, so the search for them hears of each change where they may lie.
import { idOf, treeOf, windowOf, type View } from '../util/dom'
import { addTo, all, createSlot, type Cleanup } from '../util/events'
import { createQuery, type Query } from '../util/query'
import { entryOf } from '../util/shared'

export const PRESSABLE = '[data-goto],[data-paginator-autoplay]'
const CONTROL = `${PRESSABLE},[data-paginator-dots],[data-paginator-current]`

interface Search {
  query: Query
  listeners: Set<() => void>
}

/** The paginators of one document share one search. */
const searches = /* @__PURE__ */ new WeakMap<ParentNode, Search>()

function createSearch(view: View): Search {
  const listeners = new Set<() => void>()
  return { listeners, query: createQuery(view, CONTROL, () => all(...listeners)()) }
}

/** Finds the controls that may be a root's. `onStale` hears that there may be others now. */
export function searchControls(
  el: HTMLElement,
  onStale: () => void,
): { find(): HTMLElement[]; stop: Cleanup } {
  const view = windowOf(el)
  const membership = createSlot()
  const renames = new view.MutationObserver(onStale)
  renames.observe(el, { attributeFilter: ['id'] })

  function find(): HTMLElement[] {
    // A control outside has to name the root, so with no id the document is left alone.
    const scope = idOf(el) ? treeOf(el) : el
    const { query, listeners } = entryOf(searches, scope, () => createSearch(view))
    if (!listeners.has(onStale))
      membership.put(all(addTo(listeners, onStale), () => listeners.size || query.stop()))
    return query.allIn(scope)
  }

  return { find, stop: all(membership.clear, () => renames.disconnect()) }
}
