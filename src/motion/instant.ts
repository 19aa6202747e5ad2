import { setScroll } from '../layout/scroller'
import type { Axis } from '../util/axis'
import { matchesMedia, windowOf } from '../util/dom'
import type { Cleanup } from '../util/events'

/** A built-in `ScrollTo`. It can also be called directly, so `done` is optional. */
export type Motion = (
  el: HTMLElement,
  axis: Axis,
  offset: number,
  duration: number,
  done?: () => void,
) => Cleanup | undefined

/** Whether the user has asked their system for less motion. */
export const prefersReducedMotion = (el: Element): boolean =>
  matchesMedia(windowOf(el), '(prefers-reduced-motion: reduce)')

/** Whether to animate a move: its duration is positive, and reduced motion is off. */
export const isAnimated = (el: Element, duration: number): boolean =>
  duration > 0 && !prefersReducedMotion(el)

/** Jumps to the offset. */
export const instantScrollTo: Motion = (el, axis, offset, _duration, done) => {
  setScroll(el, axis, offset)
  done?.()
  return undefined
}
