import { autoplay, type AutoplayOptions } from '../src/behaviours/autoplay'
import { measuring, type MeasuringOptions } from '../src/behaviours/measuring'
import { withBehaviour, type Hoc } from './withBehaviour'

/** Turns pages by itself, or runs as a marquee, given the `autoplay` prop. */
export const withAutoplay: Hoc<AutoplayOptions> = /* @__PURE__ */ withBehaviour<
  AutoplayOptions & MeasuringOptions
>(measuring, autoplay)
