import type { SwipeOptions } from '../src/input/options'
import { swipe } from '../src/input/swipe'
import { createHoc, type Hoc } from './withBehaviour'

/** Follows a finger along the axis, and turns one page for each swipe. */
export const withSwipe: Hoc<SwipeOptions> = /* @__PURE__ */ createHoc('withSwipe', [swipe])
