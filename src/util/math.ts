export const { abs, max, min, round, sign } = Math

/** Limits `value` to a range. NaN counts as 0, and `low` wins in an empty range. */
export const clamp = (value: number, low: number, high: number): number =>
  max(low, min(high, value) || 0)
