import type { Behaviour } from '../pager/types'
import { createPaginator, type PaginatorInstance } from '../dom/create-paginator'
import { pagerOf } from '../pager/registry'
import { readAttributes } from './attributes'
import { behavioursFor, withDefaults } from './behaviours'

function enhance(el: HTMLElement): PaginatorInstance {
  const read = readAttributes(el, 'data-')
  // It keeps its own layout unless it asks for one of ours.
  const hasOurLayout = el.matches('[data-fullpage],[data-items-per-page]')
  const isList = /^[uo]l$/.test(el.localName)
  return createPaginator(el, {
    ...(hasOurLayout ? withDefaults({ ...read, as: isList ? el.localName : undefined }) : read),
    items: el.dataset.items,
    behaviours: behavioursFor(read, hasOurLayout) as Behaviour<never>[],
  })
}

/** Enhances each `[data-snappy-paginator]` in `root` that is not a paginator yet, and returns those. */
export const initAll = (root: ParentNode = document): PaginatorInstance[] =>
  [...root.querySelectorAll<HTMLElement>('[data-snappy-paginator]')]
    .filter((el) => !pagerOf(el))
    .map(enhance)
