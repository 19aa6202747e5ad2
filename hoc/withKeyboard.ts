import { keyboard } from '../src/input/keyboard'
import type { KeyboardOptions } from '../src/input/options'
import { createHoc, type Hoc } from './withBehaviour'

/**
 * Adds keyboard navigation: the arrow keys of the paginator's axis, Page Up, Page Down, Space, Home
 * and End.
 */
export const withKeyboard: Hoc<KeyboardOptions> = /* @__PURE__ */ createHoc('withKeyboard', [
  keyboard,
])
