import { announcer } from '../src/features/a11y/announcer'
import type { SwipeOptions } from '../src/input/options'
import type { ScrollingOptions } from '../src/pager/options'
import { LAYOUT } from '../src/presets/behaviours'
import type { MeasuringOptions } from '../src/scrolling/options'
import { createHoc, type Hoc } from './withBehaviour'

/**
 * Like `withScrollTo`, but counts and measures the pages in the DOM. It also handles touch swipes,
 * keeps the page and the keyboard focus together, and announces page changes to screen readers. It
 * needs a `scrollTo` prop and page state, such as that of `withPaginationState`.
 */
export const withLayout: Hoc<MeasuringOptions & ScrollingOptions & SwipeOptions> =
  /* @__PURE__ */ createHoc('withLayout', [announcer], LAYOUT)
