import { getScroll, setScroll } from '../layout/scroller'
import type { Axis } from '../util/axis'
import { windowOf } from '../util/dom'
import { abs, max, min } from '../util/math'
import { instantScrollTo, isAnimated, type Motion } from './instant'

/** The spring starts one frame into its curve, so that the first paint already shows it move. */
const HEAD_START_MS = 16
/** A shorter way is not worth an animation. */
const SHORTEST_PX = 2

const handed = /* @__PURE__ */ new WeakMap<Element, { velocity: number; at: number }>()

/** Gives a spring that starts where `el` is now its velocity, in scroll pixels per ms. */
export function handOver(el: Element, axis: Axis, velocity: number): void {
  handed.set(el, { velocity, at: getScroll(el, axis) })
}

/** A critically damped spring: quick off the mark, and keeps its velocity when retargeted. */
export const springScrollTo: Motion = (el, axis, offset, duration, done) => {
  const from = getScroll(el, axis)
  const gap = from - offset
  const moving = handed.get(el)
  handed.delete(el)
  if (abs(gap) < SHORTEST_PX || !isAnimated(el, duration))
    return instantScrollTo(el, axis, offset, 0, done)

  const view = windowOf(el)
  // This stiffness leaves about half a pixel to go when the duration is up.
  const stiffness = (Math.log(abs(gap)) + 3) / duration
  let velocity = moving?.at === from ? moving.velocity : 0
  // A drive against the gap would overshoot, so a faster start is capped.
  const drive = gap * max(0, velocity / gap + stiffness)
  let start: number | undefined

  const step = (now: number): void => {
    start ??= now - HEAD_START_MS
    const time = min(duration, now - start)
    const decay = Math.exp(-stiffness * time)
    const left = (gap + drive * time) * decay
    velocity = drive * decay - stiffness * left
    if (time === duration) instantScrollTo(el, axis, offset, 0, done)
    else {
      setScroll(el, axis, offset + left)
      frame = view.requestAnimationFrame(step)
    }
  }
  let frame = view.requestAnimationFrame(step)

  return () => {
    view.cancelAnimationFrame(frame)
    handOver(el, axis, velocity)
  }
}
