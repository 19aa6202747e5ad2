import { declareOptions, oneOf, within } from '../pager/check'
import type { InternalBehaviour } from '../pager/internal'
import type { Axis } from '../util/axis'
import { addTo, combine } from '../util/events'
import { PIXELS } from '../util/range'
import { hasEnv } from '../util/warn'
import { ignoresWheel, type WheelOptions } from './options'
import { scrollsFreely } from './owner'
import { routerOf } from './wheel-router'

/** Turns one page for each wheel or trackpad gesture. */
export const wheel: InternalBehaviour<WheelOptions> = (pager) => {
  if (hasEnv && process.env.NODE_ENV !== 'production')
    declareOptions(pager, {
      wheelAxis: oneOf('same', 'both'),
      velocityThreshold: within(PIXELS),
      scrollWobbleThreshold: within(PIXELS),
    })
  // With `wheel={false}`, a root that scrolls must still read the wheel, in order to pass it on.
  const reads = (axis: Axis): boolean =>
    ignoresWheel(pager) ? !pager.container : !scrollsFreely(pager, axis)
  return combine(
    addTo(pager.readers, (input, axis) => input === 'wheel' && reads(axis) && 'wheel'),
    routerOf(pager.el).add(pager),
  )
}
