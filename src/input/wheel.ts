import type { WheelOptions } from '../pager/options'
import type { Behaviour } from '../pager/types'
import { addTo, all } from '../util/events'
import { scrollsFreely } from './owner'
import { routerOf } from './wheel-router'

/** Turns one page for each wheel or trackpad gesture. */
export const wheel: Behaviour<WheelOptions> = (pager) =>
  all(
    addTo(
      pager.readers,
      (input, axis) => input === 'wheel' && !scrollsFreely(pager, axis) && 'wheel',
    ),
    routerOf(pager.el).add(pager),
  )
