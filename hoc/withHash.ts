import { hash } from '../src/features/hash/hash'
import type { HashOptions } from '../src/features/hash/options'
import { measurePages } from '../src/scrolling/measure-pages'
import { createHoc, type Hoc } from './withBehaviour'

/** Keeps the page's `id` in the URL hash, given the `hash` prop. */
export const withHash: Hoc<HashOptions> = /* @__PURE__ */ createHoc('withHash', [
  measurePages,
  hash,
])
