/** Limits `value` to a range. NaN counts as 0, and `low` wins in an empty range. */
export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value) || 0)

/**
 * Binary search for the first index that passes a test, or `length` if none does. All indices after
 * a passing one must pass too.
 */
export function bisect(length: number, passes: (index: number) => boolean): number {
  let low = 0
  let high = length
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    if (passes(middle)) high = middle
    else low = middle + 1
  }
  return low
}

/** The number closest to 0 in the interval between `a` and `b`. */
export const nearestToZero = (a: number, b: number): number =>
  clamp(0, Math.min(a, b), Math.max(a, b))
