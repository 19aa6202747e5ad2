import { steps } from '../src/behaviours/input/steps'
import { measuring } from '../src/behaviours/position/measuring'
import type { StepsOptions } from '../src/pager/options'
import { createHoc, type Hoc } from './withBehaviour'

/** Gives each `data-step` in a page one gesture before the page turns. */
export const withSteps: Hoc<StepsOptions> = /* @__PURE__ */ createHoc('withSteps', [
  measuring,
  steps,
])
