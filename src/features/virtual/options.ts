import { round } from '../../util/math'
import { COUNT, inRange, type Range } from '../../util/range'

export interface VirtualOptions {
  /** How many pages are mounted on each side of those in view: at least 1. Default: 2. */
  overscan?: number
  /** Asks for more pages. Called once for each `numPages`. */
  onNearEnd?: (page: number) => void
  /** How few pages may be left before `onNearEnd` is called. Default: 3. */
  nearEndThreshold?: number
}

export const OVERSCAN: Range = [1, 100]

export const overscanOf = ({ overscan }: VirtualOptions): number =>
  round(inRange(OVERSCAN, overscan, 2))

export const nearThresholdOf = ({ nearEndThreshold }: VirtualOptions): number =>
  inRange(COUNT, nearEndThreshold, 3)
