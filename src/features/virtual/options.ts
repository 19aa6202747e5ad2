import { asFunction, COUNT, inRange, type Range } from '../../util/range'

export type PageKey = string | number

export interface VirtualOptions {
  /** How many pages are mounted on each side of the visible ones: at least 1. Default: 2. */
  overscan?: number
  /** Returns a stable key for the page at an index, so that pages can be added or removed before the visible one. Default: none. */
  getKey?: (index: number) => PageKey
  /** Called near the end, to load more pages: once per `numPages` value or, with `getKey`, once per last page. */
  onNearEnd?: (page: number) => void
  /** Like `onNearEnd`, for the start. Prepending pages needs `getKey` to keep the view in place. */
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
