import type { Axis } from '../util/axis'

/** What the recogniser reads of a wheel event. A `WheelEvent` is one. */
export interface WheelSample {
  timeStamp: number
  deltaX: number
  deltaY: number
  deltaMode?: number
  shiftKey?: boolean
  /** Whether the event is inertia. It is trusted once it has been true. */
  momentum?: boolean
}

/** Three lines, the usual notch, come to the 120 px that other browsers report for one. */
const LINE_PX = 40
/** Windows can be set to scroll one screen a notch. */
const PAGE_PX = 800

/** The sample's movement in pixels on each axis. A delta that is not finite counts as 0. */
export const toPixels = ({
  deltaX,
  deltaY,
  deltaMode,
  shiftKey,
}: WheelSample): Record<Axis, number> => {
  const unit = [1, LINE_PX, PAGE_PX][deltaMode ?? 0]
  const X = isFinite(deltaX) ? deltaX * unit : 0
  const Y = isFinite(deltaY) ? deltaY * unit : 0
  // macOS turns Shift+wheel sideways by itself; Windows and Linux leave that to the page.
  return shiftKey && !X ? { X: Y, Y: 0 } : { X, Y }
}
