import type { Easing } from '../motion/types'
import { clamp } from '../util/math'

/**
 * Maps `value` from the ascending stops in `input` to the matching stops in `output`, applying
 * `easing` between each pair. Outside the input range, the result is clamped to the nearest end.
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
