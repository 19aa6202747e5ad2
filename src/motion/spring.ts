import { getScroll, setScroll } from '../layout/scroller'
import type { Axis } from '../util/axis'
import { windowOf } from '../util/dom'
import { createCleanupSlot, nextFrame } from '../util/events'
import { instantScrollTo, isAnimated, type Motion } from './instant'
import { setReleaseVelocity, takeVelocity } from './velocity'

/** The spring starts one frame into its curve, so that the first paint already shows movement. */
export const HEAD_START_MS = 16
/** Shorter distances are not animated. */
const SHORTEST_PX = 2

/** The scroll offset and the velocity of an animation, `time` ms after its start. */
export interface Trajectory {
  offsetAt(time: number): number
  velocityAt(time: number): number
}

/**
 * Plans a critically damped spring from the current offset and velocity of `el`. Returns undefined
 * if the move should be an instant jump.
 */
export function planSpring(
  el: HTMLElement,
  axis: Axis,
  offset: number,
  duration: number,
): Trajectory | undefined {
  const from = getScroll(el, axis)
  const gap = from - offset
  const velocity = takeVelocity(el, from)
  if (Math.abs(gap) < SHORTEST_PX || !isAnimated(el, duration)) return undefined

  // This stiffness leaves about half a pixel to go when the duration is up.
  const stiffness = (Math.log(Math.abs(gap)) + 3) / duration
  // A `drive` with the opposite sign to `gap` would overshoot, so the initial velocity is capped.
  const drive = gap * Math.max(0, velocity / gap + stiffness)
  const decayAt = (time: number): number => Math.exp(-stiffness * time)
  const gapAt = (time: number): number =>
    time < duration ? (gap + drive * time) * decayAt(time) : 0
  return {
    offsetAt: (time) => offset + gapAt(time),
    velocityAt: (time) => drive * decayAt(time) - stiffness * gapAt(time),
  }
}

/**
 * Scrolls with a critically damped spring, which starts quickly and keeps its velocity when the
 * destination changes.
 */
export const springScrollTo: Motion = (el, axis, offset, duration, done) => {
  const trajectory = planSpring(el, axis, offset, duration)
  if (!trajectory) return instantScrollTo(el, axis, offset, 0, done)
  const frame = createCleanupSlot()
  let start: number | undefined
  let time = 0

  const step = (now: number): void => {
    start ??= now - HEAD_START_MS
    time = Math.min(duration, now - start)
    setScroll(el, axis, trajectory.offsetAt(time))
    if (time < duration) frame.put(nextFrame(windowOf(el), step))
    else done?.()
  }
  frame.put(nextFrame(windowOf(el), step))

  return () => {
    frame.clear()
    setReleaseVelocity(el, axis, trajectory.velocityAt(time))
  }
}
