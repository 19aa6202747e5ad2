import { autoplay } from '../src/behaviours/content/autoplay'
import { measuring } from '../src/behaviours/position/measuring'
import type { AutoplayOptions } from '../src/pager/options'
import { createHoc, type Hoc } from './withBehaviour'

/** Turns pages by itself, or runs as a marquee, given the `autoplay` prop. */
export const withAutoplay: Hoc<AutoplayOptions> = /* @__PURE__ */ createHoc('withAutoplay', [
  measuring,
  autoplay,
])
