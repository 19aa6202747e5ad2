import { announcing } from '../src/features/a11y/announcer'
import type { SwipeOptions } from '../src/input/options'
import type { ScrollingOptions } from '../src/pager/options'
import { LAYOUT } from '../src/presets/behaviours'
import type { MeasuringOptions } from '../src/scrolling/options'
import { createHoc, type Hoc } from './withBehaviour'

/**
 * Like `withScrollTo`, but takes the pages from the DOM: it counts and measures them, follows
 * a finger and the focus, and announces each change. It needs `scrollTo` and a page state.
 */
export const withLayout: Hoc<MeasuringOptions & ScrollingOptions & SwipeOptions> =
  /* @__PURE__ */ createHoc('withLayout', [announcing], LAYOUT)
