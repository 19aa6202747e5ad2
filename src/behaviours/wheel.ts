import type { Behaviour } from '../pager/types'
import { createWheelRouter, type WheelRouter } from './wheel-router'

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

/** Turns one page for each wheel or trackpad gesture. */
export const wheel: Behaviour<WheelOptions> = ({ el }) => {
  // On the window, so that separately bundled copies of the package share one router.
  const shared = window as { _snappyWheel?: WheelRouter }
  return (shared._snappyWheel ??= createWheelRouter(() => delete shared._snappyWheel))(el)
}
