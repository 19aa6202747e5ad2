import { createPaginator, type PaginatorInstance } from '../dom/create-paginator'
import { pagerOf } from '../pager/pager'
import { readAttributes } from './attributes'
import { behavioursFor, dressing, withDefaults } from './dress'

/** Enhances each `[data-snappy-paginator]` in `root` that is not a paginator yet, and returns those. */
export const initAll = (root: ParentNode = document): PaginatorInstance[] =>
  [...root.querySelectorAll<HTMLElement>('[data-snappy-paginator]')]
    .filter((el) => !pagerOf(el))
    .map((el) => {
      const options = { ...readAttributes(el, 'data-'), items: el.dataset.items }
      const behaviours = behavioursFor(options)
      // It keeps its own layout unless it asks for one of ours.
      return createPaginator(
        el,
        el.matches('[data-fullpage],[data-items-per-page]')
          ? { ...withDefaults(options), behaviours: [dressing, ...behaviours] }
          : { ...options, behaviours },
      )
    })
