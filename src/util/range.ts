import { clamp } from './math'

/** The lowest and the highest value of an option. All lie well beyond real use. */
export type Range = readonly [lowest: number, highest: number]

export const COUNT: Range = [0, Number.MAX_SAFE_INTEGER]
export const PIXELS: Range = [0, 1e6]
export const MILLISECONDS: Range = [0, 600_000]

/** A number, also one that plain JavaScript passed as text; NaN for anything else. */
export function toNumber(value: unknown): number {
  if (typeof value === 'string' && value.trim()) return Number(value)
  return typeof value === 'number' ? value : NaN
}

/** The nearest valid value of an option; `fallback` if it is no number. */
export function inRange<Fallback>(
  range: Range,
  value: unknown,
  fallback: Fallback,
): number | Fallback {
  const number = toNumber(value)
  return Number.isNaN(number) ? fallback : clamp(number, ...range)
}

/** The value of an option if it is a function, as plain JavaScript cannot promise. */
export const asFunction = <Given>(given: Given): Given | undefined =>
  typeof given === 'function' ? given : undefined
