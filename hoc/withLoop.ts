import { loop } from '../src/features/loop/loop'
import { measurePages } from '../src/scrolling/measure-pages'
import { createHoc, type Hoc } from './withBehaviour'

/** Adds support for `loop="infinite"`, in which the first page seamlessly follows the last. */
export const withLoop: Hoc<unknown> = /* @__PURE__ */ createHoc('withLoop', [measurePages, loop])
