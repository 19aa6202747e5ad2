import type { WithOptions } from '../pager/types'
import { inRange, PIXELS, type Range } from '../util/range'

export interface WheelOptions {
  /** When false, the wheel neither turns pages nor scrolls the root. It goes to the outer paginator or the document instead. Default: true. */
  wheel?: boolean
  /** Turns a page once a single wheel event moves this many pixels along the axis. Without it, gestures are detected automatically. Default: none. */
  velocityThreshold?: number
  /** Ignores a wheel gesture that begins with at least this many pixels on the other axis. Without it, the dominant axis decides. Default: none. */
  scrollWobbleThreshold?: number
  /** When false, every wheel event that reaches the threshold turns a page, including momentum. Default: true. */
  ignoreMomentum?: boolean
  /** With `both`, wheel gestures on the other axis turn pages too, so that an ordinary mouse can move a horizontal paginator. Default: `same`. */
  wheelAxis?: 'same' | 'both'
}

export interface KeyboardOptions {
  /** When false, the keyboard does not turn pages. Default: true. */
  keyboard?: boolean
}

export interface SwipeOptions {
  /** When false, touch is left to the browser and CSS scroll snap, so a hard swipe may skip pages. Default: true. */
  swipe?: boolean
}

export interface DragOptions {
  /** When false, a mouse or a pen cannot drag the content. Default: true. */
  drag?: boolean
  /** How many pixels the content moves for each pixel that the pointer moves. Default: 1. */
  dragSpeed?: number
  /** How many pixels the pointer must move for a press to be a drag rather than a click. Default: 5. */
  dragThreshold?: number
}

/**
 * Reads a wheel threshold option; null if it is unset or invalid, so that the recogniser decides.
 */
export const thresholdOf = (
  { options }: WithOptions<WheelOptions>,
  name: 'velocityThreshold' | 'scrollWobbleThreshold',
): number | null => inRange(PIXELS, options[name], null)

export const ignoresWheel = ({ options }: WithOptions<WheelOptions>): boolean =>
  options.wheel === false

export const ignoresMomentum = ({ options }: WithOptions<WheelOptions>): boolean =>
  options.ignoreMomentum !== false

export const DRAG_SPEED: Range = [-100, 100]
/** The pointer moves less than this during an ordinary click. */
const DRAG_THRESHOLD_PX = 5

export const readDragOptions = (options: DragOptions): Required<DragOptions> => ({
  drag: options.drag !== false,
  dragSpeed: inRange(DRAG_SPEED, options.dragSpeed, 0) || 1,
  dragThreshold: inRange(PIXELS, options.dragThreshold, DRAG_THRESHOLD_PX),
})
