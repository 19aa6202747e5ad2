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
  // Anything but a function is ignored, so a one-line arrow function may return what it likes.
) => unknown

/** Puts `el` at `offset` on `axis` at once. The offset is the one that a `ScrollTo` gets. */
export type JumpTo = (el: HTMLElement, axis: Axis, offset: number) => void

/** Maps progress in time, from 0 to 1, to progress in distance. */
export type Easing = (progress: number) => number
