import { announcing } from '../src/behaviours/announcing'
import { focusing } from '../src/behaviours/focusing'
import { following } from '../src/behaviours/following'
import { measuring, type MeasuringOptions } from '../src/behaviours/measuring'
import { scrolling, type ScrollingOptions } from '../src/behaviours/scrolling'
import { withBehaviour, type Hoc } from './withBehaviour'

/**
 * Like `withScrollTo`, but takes the pages from the DOM: it counts and measures them, follows
 * native scrolling and the focus, and announces each change. It needs `scrollTo` and a page state.
 */
export const withLayout: Hoc<MeasuringOptions & ScrollingOptions> = /* @__PURE__ */ withBehaviour<
  MeasuringOptions & ScrollingOptions
>(announcing, scrolling, measuring, following, focusing)
