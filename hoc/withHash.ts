import { hash } from '../src/features/hash/hash'
import type { HashOptions } from '../src/features/hash/options'
import { measurePages } from '../src/scrolling/measure-pages'
import { createHoc, type Hoc } from './withBehaviour'

/** Adds the `hash` prop, which keeps the current page's `id` in the URL hash. */
export const withHash: Hoc<HashOptions> = /* @__PURE__ */ createHoc('withHash', [
  measurePages,
  hash,
])
