import type { Easing } from './types'

/** Makes `easeOutBack` overshoot by about a tenth of the distance. */
const OVERSHOOT = 1.7

/** Moves at a constant speed. */
export const linear: Easing = (progress) => progress

/** Starts slowly, and ends at full speed. */
export const easeInCubic: Easing = (progress) => progress ** 3

/** Starts at full speed, and slows down. */
export const easeOutCubic: Easing = (progress) => 1 - easeInCubic(1 - progress)

/** Slow at both ends, and fast in the middle. */
export const easeInOutCubic: Easing = (progress) =>
  progress < 0.5 ? easeInCubic(2 * progress) / 2 : (1 + easeOutCubic(2 * progress - 1)) / 2

/** A gentler curve than `easeInOutCubic`. */
export const easeInOutSine: Easing = (progress) => (1 - Math.cos(Math.PI * progress)) / 2

/** Overshoots the end, and comes back. */
export const easeOutBack: Easing = (progress) =>
  easeOutCubic(progress) + OVERSHOOT * progress * (1 - progress) ** 2
