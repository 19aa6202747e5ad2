/** Limits `value` to a range. NaN counts as 0, and `low` wins in an empty range. */
export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value) || 0)

/** The first index below `length` that passes a test which, once passed, all later ones pass. */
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

/** The number between two others that lies nearest to 0. */
export const nearestToZero = (a: number, b: number): number =>
  clamp(0, Math.min(a, b), Math.max(a, b))
