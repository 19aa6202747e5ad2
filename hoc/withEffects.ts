import { effects } from '../src/features/effects/effects'
import type { EffectsOptions } from '../src/features/effects/options'
import { measurePages } from '../src/scrolling/measure-pages'
import { createHoc, type Hoc } from './withBehaviour'

/** Adds the scroll-linked `effect` and `onProgress` props. Neither causes a React render. */
export const withEffects: Hoc<EffectsOptions> = /* @__PURE__ */ createHoc('withEffects', [
  measurePages,
  effects,
])
