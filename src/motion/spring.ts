import { getScroll, setScroll } from '../layout/scroller'
import type { Axis } from '../util/axis'
import { abs, max, min } from '../util/math'
import { instantScrollTo, prefersReducedMotion, type Motion } from './instant'

/** The spring starts one frame into its curve, so that the first paint already shows it move. */
const HEAD_START_MS = 16

type Moving = Element & { handed?: [velocity: number, at: number] }

/** Gives a spring that starts where `el` is now its velocity, in scroll pixels per ms. */
export const handOver = (el: Moving, axis: Axis, velocity: number): unknown =>
  (el.handed = [velocity, getScroll(el, axis)])

/** A critically damped spring: quick off the mark, and keeps its velocity when retargeted. */
export const springScrollTo: Motion = (el, axis, offset, duration, done) => {
  const gap = getScroll(el, axis) - offset
  if (!(duration > 0) || abs(gap) < 2 || prefersReducedMotion()) {
    return instantScrollTo(el, axis, offset, 0, done)
  }

  const [handed, handedAt] = (el as Moving).handed ?? []
  // This stiffness leaves about half a pixel to go when the duration is up.
  const stiffness = (Math.log(abs(gap)) + 3) / duration
  let velocity = (handedAt === getScroll(el, axis) && handed) || 0
  // A drive against the gap would overshoot, so a faster start is capped.
  const drive = gap * max(0, velocity / gap + stiffness)
  let start: number | undefined
  const step = (now: number): void => {
    const time = min(duration, now - (start ??= now - HEAD_START_MS))
    const decay = Math.exp(-stiffness * time)
    const left = (gap + drive * time) * decay
    velocity = drive * decay - stiffness * left
    if (time === duration) instantScrollTo(el, axis, offset, 0, done)
    else {
      setScroll(el, axis, offset + left)
      frame = requestAnimationFrame(step)
    }
  }
  let frame = requestAnimationFrame(step)

  return () => {
    cancelAnimationFrame(frame)
    handOver(el, axis, velocity)
  }
}
