import { autoplay } from '../src/features/autoplay/autoplay'
import type { AutoplayOptions } from '../src/features/autoplay/options'
import { measurePages } from '../src/scrolling/measure-pages'
import { createHoc, type Hoc } from './withBehaviour'

/** Turns pages by itself, or runs as a marquee, given the `autoplay` prop. */
export const withAutoplay: Hoc<AutoplayOptions> = /* @__PURE__ */ createHoc('withAutoplay', [
  measurePages,
  autoplay,
])
