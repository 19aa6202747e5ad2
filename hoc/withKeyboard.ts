import { keyboard, type KeyboardOptions } from '../src/behaviours/keyboard'
import { withBehaviour, type Hoc } from './withBehaviour'

/** Pages with the arrows on the axis, Page Up and Down, Space, Home and End. */
export const withKeyboard: Hoc<KeyboardOptions> = /* @__PURE__ */ withBehaviour(keyboard)
