import { hash } from '../src/features/hash/hash'
import { measuring } from '../src/scrolling/measuring'
import type { HashOptions } from '../src/pager/options'
import { createHoc, type Hoc } from './withBehaviour'

/** Keeps the page's `id` in the URL hash, given the `hash` prop. */
export const withHash: Hoc<HashOptions> = /* @__PURE__ */ createHoc('withHash', [measuring, hash])
