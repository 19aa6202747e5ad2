import type { PinOptions } from '../src/features/pin/options'
import { pin } from '../src/features/pin/pin'
import { createHoc, type Hoc } from './withBehaviour'

/** Makes a paginator in the middle of a document stop each gesture that reaches it. */
export const withPin: Hoc<PinOptions> = /* @__PURE__ */ createHoc('withPin', [pin])
