import type { SelectingOptions } from '../../pager/options'
import { pageAround } from '../../pager/pages'
import type { Behaviour } from '../../pager/types'
import { listen, pathOf } from '../../util/events'

/** Goes to the item that was clicked, given `selectOnClick`. */
export const selecting: Behaviour<SelectingOptions> = (pager) =>
  listen(pager.el, 'click', (event) => {
    if (!pager.settings.selectOnClick || !pager.mayTurn()) return
    const page = pageAround(pager, pathOf(event).at(0))
    if (page !== undefined) pager.request(page, { source: 'control' })
  })
