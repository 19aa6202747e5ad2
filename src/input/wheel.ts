import type { WheelOptions } from '../pager/options'
import type { Behaviour } from '../pager/types'
import { routerOf } from './wheel-router'

/** Turns one page for each wheel or trackpad gesture. */
export const wheel: Behaviour<WheelOptions> = (pager) => routerOf(pager.el).add(pager)
