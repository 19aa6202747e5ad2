// Creates paginators from `data-*` attributes on ordinary elements.
import type { Behaviour } from '../pager/types'
import { createPaginator, type PaginatorInstance } from '../dom/create-paginator'
import { pagerOf } from '../pager/registry'
import { readAttributes } from './attributes'
import { behavioursFor, withDefaults } from './behaviours'

function enhance(el: HTMLElement): PaginatorInstance {
  const read = readAttributes(el, 'data-')
  // The element keeps its own CSS layout unless an attribute selects one of our presets.
  const hasOurLayout = el.matches('[data-fullpage],[data-sections],[data-items-per-page]')
  const isList = /^[uo]l$/.test(el.localName)
  return createPaginator(el, {
    ...(hasOurLayout ? withDefaults({ ...read, as: isList ? el.localName : undefined }) : read),
    items: el.dataset.items,
    behaviours: behavioursFor(read, hasOurLayout) as Behaviour<never>[],
  })
}

/**
 * Starts each `[data-snappy-paginator]` in `root` that is not running yet. Returns the new
 * instances.
 */
export const initAll = (root: ParentNode = document): PaginatorInstance[] =>
  [...root.querySelectorAll<HTMLElement>('[data-snappy-paginator]')]
    .filter((el) => !pagerOf(el))
    .map(enhance)
