import { scrolling } from '../behaviours/scrolling'
import { wheel } from '../behaviours/wheel'
import { createPager, pagerOf } from '../pager/pager'
import { measuring } from '../behaviours/measuring'
import type { Behaviour, Pager, PagerOptions } from '../pager/types'
import { grouping } from '../behaviours/grouping'
import { visibility } from '../behaviours/visibility'
import { selecting } from '../behaviours/selecting'
import { controls } from './controls'
import { dispatching } from './dispatching'
import { freeStepping } from '../behaviours/free-stepping'
import { announcing } from '../behaviours/announcing'
import { focusing } from '../behaviours/focusing'
import { following } from '../behaviours/following'

/** What every paginator without React has. */
export const STANDARD: Behaviour<never>[] = [
  dispatching,
  wheel,
  announcing,
  scrolling,
  measuring,
  following,
  focusing,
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
