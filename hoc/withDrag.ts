import { drag } from '../src/input/drag'
import type { DragOptions } from '../src/input/options'
import { measurePages } from '../src/scrolling/measure-pages'
import { createHoc, type Hoc } from './withBehaviour'

/**
 * Lets the visitor drag the content with a mouse or pen, and also by touch if the root has
 * `overflow: hidden`.
 */
export const withDrag: Hoc<DragOptions> = /* @__PURE__ */ createHoc('withDrag', [
  measurePages,
  drag,
])
