import type { Easing } from '../motion/types'
import { clamp } from '../util/math'

/**
 * Maps `value` from the rising stops of `input` to those of `output`, through `easing` between
 * each two. Outside the stops it stays at the nearest end.
 */
export function interpolate(
  value: number,
  input: readonly number[],
  output: readonly number[],
  easing: Easing = (progress) => progress,
): number {
  const last = Math.min(input.length, output.length) - 1
  if (last < 1) return output[0] ?? value
  let i = 0
  while (i < last - 1 && value > input[i + 1]) i++
  const progress = clamp((value - input[i]) / (input[i + 1] - input[i]), 0, 1)
  return output[i] + (output[i + 1] - output[i]) * easing(progress)
}
