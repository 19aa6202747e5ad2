import { loop } from '../src/behaviours/loop'
import { measuring } from '../src/behaviours/measuring'
import { withBehaviour, type Hoc } from './withBehaviour'

/** Serves `loop="infinite"`: the last page is followed by the first, with no seam. */
export const withLoop: Hoc<unknown> = /* @__PURE__ */ withBehaviour(measuring, loop)
