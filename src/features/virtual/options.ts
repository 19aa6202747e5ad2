import { asFunction, COUNT, inRange, type Range } from '../../util/range'

export type PageKey = string | number

export interface VirtualOptions {
  /** How many pages are mounted on each side of those in view: at least 1. Default: 2. */
  overscan?: number
  /** Names the page at an index. With it, pages may come and go before the one in view. */
  getKey?: (index: number) => PageKey
  /** Asks for more pages. Called once for each `numPages`; with `getKey`, for each last page. */
  onNearEnd?: (page: number) => void
  /** The same for pages before the first, which need `getKey` to leave the view where it is. */
  onNearStart?: (page: number) => void
  /** How few pages may be left before one of those is called. Default: 3. */
  nearEndThreshold?: number
}

export const OVERSCAN: Range = [1, 100]

export const overscanOf = ({ overscan }: VirtualOptions): number =>
  Math.round(inRange(OVERSCAN, overscan, 2))

export const nearThresholdOf = ({ nearEndThreshold }: VirtualOptions): number =>
  inRange(COUNT, nearEndThreshold, 3)

/** `getKey`, unless it gives a page another key each time, as with a new object. */
export function steadyKeysOf(options: VirtualOptions, numPages: number): VirtualOptions['getKey'] {
  const getKey = asFunction(options.getKey)
  return numPages && getKey?.(0) !== getKey?.(0) ? undefined : getKey
}
