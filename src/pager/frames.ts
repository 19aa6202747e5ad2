import type { Cleanup } from '../util/events'
import { all } from '../util/events'
import type { Pager } from './types'

/** Calls `draw` with the root's position once in each frame in which it or the page may have changed. */
export const onFrames = (pager: Pager, draw: (position: number) => void): Cleanup =>
  all(pager.viewport.onFrame(draw), pager.on('update', pager.viewport.redraw))
