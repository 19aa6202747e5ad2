import { combine, type Cleanup } from '../util/events'
import { viewportOf } from './root'
import type { InternalPager } from './internal'

/**
 * Calls `draw` with the scroll position, once per frame in which that position or the page may have
 * changed.
 */
export const onFrames = (pager: InternalPager, draw: (position: number) => void): Cleanup =>
  combine(viewportOf(pager).onFrame(draw), pager.on('update', viewportOf(pager).redraw))
