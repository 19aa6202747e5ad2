import { asFunction, COUNT, inRange, type Range } from '../../util/range'

export type PageKey = string | number

export interface VirtualOptions {
  /** How many pages are mounted on each side of the visible ones. The minimum is 1. Default: 2. */
  overscan?: number
  /** Returns a stable key for the page at an index, so that pages can be added or removed before the visible one. Default: none. */
  getKey?: (index: number) => PageKey
  /** Called near the end, so that you can load more pages. It is called once for each value of `numPages` or, with `getKey`, once for each last page. */
  onNearEnd?: (page: number) => void
  /** Called near the start, like `onNearEnd`. Use it with `getKey`, or else the new pages leave the view near the start and it is called again. */
  onNearStart?: (page: number) => void
  /** How few pages may remain before `onNearEnd` or `onNearStart` is called. Default: 3. */
  nearEndThreshold?: number
}

export const OVERSCAN: Range = [1, 100]

export const overscanOf = ({ overscan }: VirtualOptions): number =>
  Math.round(inRange(OVERSCAN, overscan, 2))

export const nearThresholdOf = ({ nearEndThreshold }: VirtualOptions): number =>
  inRange(COUNT, nearEndThreshold, 3)

/** Returns `getKey`, or undefined if its keys are unstable, such as a new object on every call. */
export function stableGetKeyOf(
  options: VirtualOptions,
  numPages: number,
): VirtualOptions['getKey'] {
  const getKey = asFunction(options.getKey)
  return numPages && getKey?.(0) !== getKey?.(0) ? undefined : getKey
}
