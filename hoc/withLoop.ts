import { loop } from '../src/features/loop/loop'
import { measurePages } from '../src/scrolling/measure-pages'
import { createHoc, type Hoc } from './withBehaviour'

/** Serves `loop="infinite"`: the last page is followed by the first, with no seam. */
export const withLoop: Hoc<unknown> = /* @__PURE__ */ createHoc('withLoop', [measurePages, loop])
