import { announcing } from '../behaviours/announcing'
import { focusing } from '../behaviours/focusing'
import { following } from '../behaviours/following'
import { freeStepping } from '../behaviours/free-stepping'
import { grouping } from '../behaviours/grouping'
import { measuring } from '../behaviours/measuring'
import { scrolling } from '../behaviours/scrolling'
import { selecting } from '../behaviours/selecting'
import { visibility } from '../behaviours/visibility'
import { wheel } from '../behaviours/wheel'
import { createPager, pagerOf } from '../pager/pager'
import type { Behaviour, Pager, PagerOptions } from '../pager/types'
import { controls } from './controls'
import { dispatching } from './dispatching'

/** What every paginator without React has. */
export const STANDARD: Behaviour<never>[] = [
  dispatching,
  wheel,
  scrolling,
  measuring,
  following,
  focusing,
  announcing,
  grouping,
  visibility,
  freeStepping,
  selecting,
  controls,
]

/** Makes a pager that holds its own page: it grants each request at once. */
export const createOwnPager = (options: PagerOptions): Pager => {
  const pager = createPager(
    options,
    () =>
      pager.el &&
      pagerOf(pager.el) === pager &&
      pager.update({ ...pager.options, page: pager.target }),
  )
  // A page that no longer exists must not come back with the next item.
  pager.on('update', () => pager.numPages && (pager.options.page = pager.page))
  return pager
}
