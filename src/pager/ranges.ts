import { clamp } from '../util/math'

const LONGEST_MS = 600_000
const FURTHEST_PX = 1e6

/** The lowest and the highest value of each number. All lie well beyond real use. */
export const RANGES = {
  numPages: [0, Number.MAX_SAFE_INTEGER],
  pageSize: [0, FURTHEST_PX],
  gap: [0, FURTHEST_PX],
  scrollPadding: [0, FURTHEST_PX],
  velocityThreshold: [0, FURTHEST_PX],
  scrollWobbleThreshold: [0, FURTHEST_PX],
  dragThreshold: [0, FURTHEST_PX],
  dragSpeed: [-100, 100],
  scrollDuration: [0, LONGEST_MS],
  scrollPause: [0, LONGEST_MS],
  // From one frame to one day.
  autoplay: [16, 86_400_000],
  autoplaySpeed: [-10_000, 10_000],
  itemsPerPage: [0.01, 100],
  overscan: [1, 100],
  nearEndThreshold: [0, Number.MAX_SAFE_INTEGER],
  max: [1, 1000],
} as const

export type Ranged = keyof typeof RANGES

/** A number, also one that plain JavaScript passed as text; NaN for anything else. */
export function toNumber(value: unknown): number {
  if (typeof value === 'string' && value.trim()) return Number(value)
  return typeof value === 'number' ? value : NaN
}

/** The nearest valid value of an option; `fallback` if it is no number. */
export function inRange<Fallback>(
  name: Ranged,
  value: unknown,
  fallback: Fallback,
): number | Fallback {
  const number = toNumber(value)
  const [lowest, highest] = RANGES[name]
  return Number.isNaN(number) ? fallback : clamp(number, lowest, highest)
}

/** A view cannot hold no items, so 0 and below count as not given. */
export function toItemsPerPage(value: unknown): number | 'auto' {
  if (value === 'auto') return value
  return toNumber(value) > 0 ? inRange('itemsPerPage', value, 1) : 1
}
