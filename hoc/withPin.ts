import type { PinOptions } from '../src/features/pin/options'
import { pin } from '../src/features/pin/pin'
import { createHoc, type Hoc } from './withBehaviour'

/**
 * Pins a paginator that is part of a longer document: a gesture that scrolls the document stops
 * when it reaches the paginator.
 */
export const withPin: Hoc<PinOptions> = /* @__PURE__ */ createHoc('withPin', [pin])
