import type { Axis } from '../util/axis'

/** The fields of a wheel event that the recogniser reads. A `WheelEvent` satisfies this type. */
export interface WheelSample {
  timeStamp: number
  deltaX: number
  deltaY: number
  deltaMode?: number
  shiftKey?: boolean
  /** Whether the event comes from momentum. It is ignored until it has been true at least once. */
  momentum?: boolean
}

/** Makes the usual three-line notch equal to the 120 px that other browsers report. */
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
  // macOS converts Shift+wheel to a horizontal delta. Windows and Linux leave that to the site.
  return shiftKey && !X ? { X: Y, Y: 0 } : { X, Y }
}
