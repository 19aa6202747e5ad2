import { hash, type HashOptions } from '../src/behaviours/hash'
import { measuring, type MeasuringOptions } from '../src/behaviours/measuring'
import { withBehaviour, type Hoc } from './withBehaviour'

/** Keeps the page's `id` in the URL hash, given the `hash` prop. */
export const withHash: Hoc<HashOptions> = /* @__PURE__ */ withBehaviour<
  HashOptions & MeasuringOptions
>(measuring, hash)
