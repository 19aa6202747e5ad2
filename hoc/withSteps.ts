import type { StepsOptions } from '../src/features/steps/options'
import { steps } from '../src/features/steps/steps'
import { measurePages } from '../src/scrolling/measure-pages'
import { createHoc, type Hoc } from './withBehaviour'

/** Goes through the `data-step` elements of a page, one per gesture, before the page turns. */
export const withSteps: Hoc<StepsOptions> = /* @__PURE__ */ createHoc('withSteps', [
  measurePages,
  steps,
])
