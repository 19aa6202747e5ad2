import { announcing } from '../src/behaviours/announcing'
import { focusing } from '../src/behaviours/focusing'
import { following } from '../src/behaviours/following'
import { measuring, type MeasuringOptions } from '../src/behaviours/measuring'
import { withBehaviour, type Hoc } from './withBehaviour'

/** Takes the pages from the DOM: it measures and names them, and follows native scroll and focus. */
export const withLayout: Hoc<MeasuringOptions> = /* @__PURE__ */ withBehaviour(
  measuring,
  following,
  focusing,
  announcing,
)
