import type { WithOptions } from '../pager/types'
import { inRange, PIXELS, type Range } from '../util/range'

export interface WheelOptions {
  /** Page once one event moves this many pixels along the axis. Default: detect the intent. */
  velocityThreshold?: number
  /** Step aside at this many pixels on the other axis. Default: the dominant axis decides. */
  scrollWobbleThreshold?: number
  /** When false, every event over the threshold turns a page. Default: true. */
  ignoreMomentum?: boolean
  /** `both` also takes gestures on the other axis, for a plain mouse. Default: `same`. */
  wheelAxis?: 'same' | 'both'
}

export interface KeyboardOptions {
  /** When false, keys are left alone. Default: true. */
  keyboard?: boolean
}

export interface SwipeOptions {
  /** When false, touch is left to the browser. Default: true. */
  swipe?: boolean
}

export interface DragOptions {
  /** When false, a mouse or a pen cannot drag the content. Default: true. */
  drag?: boolean
  /** Pixels that the content moves for each pixel of the pointer. Default: 1. */
  dragSpeed?: number
  /** The pixels that a press must move to be a drag, and not a click. Default: 5. */
  dragThreshold?: number
}

/** A threshold of the wheel; null where it is left to the recogniser. */
export const thresholdOf = (
  { options }: WithOptions<WheelOptions>,
  name: 'velocityThreshold' | 'scrollWobbleThreshold',
): number | null => inRange(PIXELS, options[name], null)

export const ignoresMomentum = ({ options }: WithOptions<WheelOptions>): boolean =>
  options.ignoreMomentum !== false

export const DRAG_SPEED: Range = [-100, 100]
/** A click wobbles by less than this. */
const DRAG_THRESHOLD_PX = 5

export const readDragOptions = (options: DragOptions): Required<DragOptions> => ({
  drag: options.drag !== false,
  dragSpeed: inRange(DRAG_SPEED, options.dragSpeed, 0) || 1,
  dragThreshold: inRange(PIXELS, options.dragThreshold, DRAG_THRESHOLD_PX),
})
