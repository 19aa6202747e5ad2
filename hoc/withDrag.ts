import { drag } from '../src/input/drag'
import type { DragOptions } from '../src/input/options'
import { measurePages } from '../src/scrolling/measure-pages'
import { createHoc, type Hoc } from './withBehaviour'

/** Lets the mouse or a pen drag the content; a finger too, on an `overflow: hidden` root. */
export const withDrag: Hoc<DragOptions> = /* @__PURE__ */ createHoc('withDrag', [
  measurePages,
  drag,
])
