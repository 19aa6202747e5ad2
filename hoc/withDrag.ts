import { drag, type DragOptions } from '../src/behaviours/drag'
import { measuring, type MeasuringOptions } from '../src/behaviours/measuring'
import { withBehaviour, type Hoc } from './withBehaviour'

/** Lets the mouse or a pen drag the content; a finger too, on an `overflow: hidden` root. */
export const withDrag: Hoc<DragOptions> = /* @__PURE__ */ withBehaviour<
  DragOptions & MeasuringOptions
>(measuring, drag)
