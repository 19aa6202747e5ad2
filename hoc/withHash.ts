import { hash } from '../src/behaviours/input/hash'
import { measuring } from '../src/behaviours/position/measuring'
import type { HashOptions } from '../src/pager/options'
import { createHoc, type Hoc } from './withBehaviour'

/** Keeps the page's `id` in the URL hash, given the `hash` prop. */
export const withHash: Hoc<HashOptions> = /* @__PURE__ */ createHoc('withHash', [measuring, hash])
