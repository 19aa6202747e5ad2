import { clamp } from './math'

/** The minimum and maximum of an option. The limits below are well beyond realistic values. */
export type Range = readonly [lowest: number, highest: number]

export const COUNT: Range = [0, Number.MAX_SAFE_INTEGER]
export const PIXELS: Range = [0, 1e6]
export const MILLISECONDS: Range = [0, 600_000]

/** Converts a number or a numeric string to a number. Returns NaN for anything else. */
export function toNumber(value: unknown): number {
  if (typeof value === 'string' && value.trim()) return Number(value)
  return typeof value === 'number' ? value : NaN
}

/** Clamps an option to its range. Returns `fallback` if the value is not a number. */
export function inRange<Fallback>(
  range: Range,
  value: unknown,
  fallback: Fallback,
): number | Fallback {
  const number = toNumber(value)
  return Number.isNaN(number) ? fallback : clamp(number, ...range)
}

/** Returns the value only if it is a function. Plain JavaScript callers may pass anything. */
export const asFunction = <Given>(given: Given): Given | undefined =>
  typeof given === 'function' ? given : undefined

/** Parses a number with an optional `px`, `ms` or `s` unit. Seconds become ms. NaN if invalid. */
export function parseNumber(text: string): number {
  const [, digits = text, unit] = /^(.*\d) *(px|ms|s)$/i.exec(text.trim()) ?? []
  const number = digits.trim() ? Number(digits) : NaN
  return /^s$/i.test(unit) ? number * 1000 : number
}
