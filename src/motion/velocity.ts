// How a move that is cut short, or a drag, tells the next move of its speed.
import { getScroll } from '../layout/scroller'
import type { Axis } from '../util/axis'

const velocities = /* @__PURE__ */ new WeakMap<Element, { velocity: number; at: number }>()

/** Gives a move that starts where `el` is now its velocity, in scroll pixels per ms. */
export function handOver(el: Element, axis: Axis, velocity: number): void {
  velocities.set(el, { velocity, at: getScroll(el, axis) })
}

/** Uses up the velocity that was handed over at a scroll offset; 0 if `el` has moved since. */
export function takeVelocity(el: Element, at: number): number {
  const moving = velocities.get(el)
  velocities.delete(el)
  return moving?.at === at ? moving.velocity : 0
}
