import { pageAround } from '../../pager/pages'
import type { InternalBehaviour } from '../../pager/internal'
import { listen, pathOf } from '../../util/events'
import type { SelectingOptions } from './options'

/** Handles `selectOnClick`: goes to the page of the item that was clicked. */
export const selectOnClick: InternalBehaviour<SelectingOptions> = (pager) =>
  listen(pager.el, 'click', (event) => {
    if (!pager.options.selectOnClick || !pager.mayTurn()) return
    const page = pageAround(pager, pathOf(event).at(0))
    if (page !== undefined) pager.request(page, { source: 'control' })
  })
