import { start } from '../pager/pager'
import type { InternalBehaviour } from '../pager/internal'
import { addTo } from '../util/events'
import type { SwipeOptions } from './options'
import { scrollsFreely } from './owner'
import { touch } from './touch'
import { touchLock } from './touch-lock'

/** Follows a finger along the axis, and turns one page for each swipe. */
export const swipe: InternalBehaviour<SwipeOptions> = (pager) => {
  start(pager, [touch, touchLock])
  // The reader gives the source that `onPaginate` reports, which for a swipe is `scroll`.
  return addTo(
    pager.readers,
    (input, axis) =>
      input === 'touch' && pager.options.swipe !== false && !scrollsFreely(pager, axis) && 'scroll',
  )
}
