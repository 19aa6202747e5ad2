import { effects, type EffectsOptions } from '../src/behaviours/effects'
import { measuring, type MeasuringOptions } from '../src/behaviours/measuring'
import { withBehaviour, type Hoc } from './withBehaviour'

/** Adds `effect` and `onProgress`. Neither causes a React render. */
export const withEffects: Hoc<EffectsOptions> = /* @__PURE__ */ withBehaviour<
  EffectsOptions & MeasuringOptions
>(measuring, effects)
