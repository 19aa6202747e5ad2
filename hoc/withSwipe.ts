import { swipe } from '../src/input/swipe'
import type { SwipeOptions } from '../src/pager/options'
import { createHoc, type Hoc } from './withBehaviour'

/** Follows a finger along the axis, and turns one page for each swipe. */
export const withSwipe: Hoc<SwipeOptions> = /* @__PURE__ */ createHoc('withSwipe', [swipe])
