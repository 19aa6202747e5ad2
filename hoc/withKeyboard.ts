import { keyboard } from '../src/input/keyboard'
import type { KeyboardOptions } from '../src/input/options'
import { createHoc, type Hoc } from './withBehaviour'

/** Pages with the arrows on the axis, Page Up and Down, Space, Home and End. */
export const withKeyboard: Hoc<KeyboardOptions> = /* @__PURE__ */ createHoc('withKeyboard', [
  keyboard,
])
