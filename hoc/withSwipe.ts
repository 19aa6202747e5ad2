import type { SwipeOptions } from '../src/input/options'
import { swipe } from '../src/input/swipe'
import { createHoc, type Hoc } from './withBehaviour'

/** Adds touch swipes: the content follows the finger, and each swipe turns one page. */
export const withSwipe: Hoc<SwipeOptions> = /* @__PURE__ */ createHoc('withSwipe', [swipe])
