// Passes the velocity of a drag or an interrupted animation to the next animation, so that the
// motion continues smoothly.
import { getScroll } from '../layout/scroller'
import type { Axis } from '../util/axis'

const velocities = /* @__PURE__ */ new WeakMap<Element, { velocity: number; at: number }>()

/** Stores a velocity, in scroll pixels per ms, for an animation that starts at the current offset. */
export function setReleaseVelocity(el: Element, axis: Axis, velocity: number): void {
  velocities.set(el, { velocity, at: getScroll(el, axis) })
}

/** Returns and clears the stored velocity. Returns 0 unless it was stored at scroll offset `at`. */
export function takeVelocity(el: Element, at: number): number {
  const moving = velocities.get(el)
  velocities.delete(el)
  return moving?.at === at ? moving.velocity : 0
}
