import type { Axis } from '../util/axis'

/**
 * Moves `el` to `offset` on `axis` within `duration` ms, then calls `done`. The offset is the
 * `scrollTop` or `scrollLeft` to reach, so it is negative in right-to-left text. A returned
 * function is called to cancel the move.
 */
export type ScrollTo = (
  el: HTMLElement,
  axis: Axis,
  offset: number,
  duration: number,
  done: () => void,
  // Return values other than a function are ignored, so a one-line arrow function is safe.
) => unknown

/** Scrolls `el` to `offset` on `axis` instantly. The offset means the same as in `ScrollTo`. */
export type JumpTo = (el: HTMLElement, axis: Axis, offset: number) => void

/** Maps progress in time, from 0 to 1, to progress in distance. */
export type Easing = (progress: number) => number
