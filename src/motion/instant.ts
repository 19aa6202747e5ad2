import { setScroll } from '../layout/scroller'
import type { Axis } from '../util/axis'
import type { Cleanup } from '../util/events'

/** A `ScrollTo` of this package, which may also be called by hand. */
export type Motion = (
  el: HTMLElement,
  axis: Axis,
  offset: number,
  duration: number,
  done?: () => void,
) => Cleanup | undefined

/** Whether the user has asked their system for less motion. */
export const prefersReducedMotion = (): boolean =>
  globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches

/** Jumps to the offset. */
export const instantScrollTo: Motion = (el, axis, offset, _duration, done) => {
  setScroll(el, axis, offset)
  done?.()
  return undefined
}
