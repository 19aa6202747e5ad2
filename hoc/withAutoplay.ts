import { autoplay } from '../src/features/autoplay/autoplay'
import type { AutoplayOptions } from '../src/features/autoplay/options'
import { measurePages } from '../src/scrolling/measure-pages'
import { createHoc, type Hoc } from './withBehaviour'

/** Adds the `autoplay` prop, which turns pages automatically or scrolls like a marquee. */
export const withAutoplay: Hoc<AutoplayOptions> = /* @__PURE__ */ createHoc('withAutoplay', [
  measurePages,
  autoplay,
])
