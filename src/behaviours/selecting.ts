import { indexAround } from '../pager/items'
import type { Behaviour } from '../pager/types'
import { listen } from '../util/events'

export interface SelectingOptions {
  /** Makes a click on an item go to it. Default: false. */
  selectOnClick?: boolean
}

/** Goes to the item that was clicked, given `selectOnClick`. */
export const selecting: Behaviour<SelectingOptions> = (pager) =>
  listen(pager.el, 'click', ({ target }) => {
    const page = pager.layout!.pages[indexAround(pager, target)]
    if (page >= 0 && pager.options.selectOnClick && pager.mayTurn())
      pager.request(page, { source: 'control' })
  })
