import { getScroll, setScroll } from '../layout/scroller'
import type { Axis } from '../util/axis'
import { windowOf } from '../util/dom'
import { createSlot, nextFrame, noop, type Cleanup } from '../util/events'
import { abs, max, min } from '../util/math'
import { instantScrollTo, isAnimated, type Motion } from './instant'
import { handOver, takeVelocity } from './velocity'

/** The spring starts one frame into its curve, so that the first paint already shows it move. */
const HEAD_START_MS = 16
/** A shorter way is not worth an animation. */
const SHORTEST_PX = 2

/** The course of one move. */
export interface Course {
  /** The scroll offset, some ms into it. */
  offsetAt: (time: number) => number
  /** When it began, on the document's timeline. */
  start: number
  duration: number
  hasArrived: () => boolean
}

/** Goes along with a move from its first frame. Returns the function that ends this. */
export type Escort = (el: HTMLElement, axis: Axis, course: Course) => Cleanup | undefined

/** Makes a critically damped spring. */
export const createSpring =
  (escort?: Escort): Motion =>
  (el, axis, offset, duration, done) => {
    const from = getScroll(el, axis)
    const gap = from - offset
    let velocity = takeVelocity(el, from)
    if (abs(gap) < SHORTEST_PX || !isAnimated(el, duration))
      return instantScrollTo(el, axis, offset, 0, done)

    const view = windowOf(el)
    // This stiffness leaves about half a pixel to go when the duration is up.
    const stiffness = (Math.log(abs(gap)) + 3) / duration
    // A drive against the gap would overshoot, so a faster start is capped.
    const drive = gap * max(0, velocity / gap + stiffness)
    const decayAt = (time: number): number => Math.exp(-stiffness * time)
    const offsetAt = (time: number): number =>
      time < duration ? offset + (gap + drive * time) * decayAt(time) : offset
    let start: number | undefined
    // An escort comes and goes after all who read the position in that frame, or they would force a layout.
    const escorting = createSlot()
    let isOver = false
    let hasArrived = false
    if (escort) {
      const join = (now: number): void =>
        escorting.put(
          escort(el, axis, {
            offsetAt,
            start: now - HEAD_START_MS,
            duration,
            hasArrived: () => hasArrived,
          }) ?? noop,
        )
      void Promise.resolve().then(() => isOver || escorting.put(nextFrame(view, join)))
    }

    const step = (now: number): void => {
      start ??= now - HEAD_START_MS
      const time = min(duration, now - start)
      velocity = drive * decayAt(time) - stiffness * (offsetAt(time) - offset)
      setScroll(el, axis, offsetAt(time))
      if (time < duration) frame = view.requestAnimationFrame(step)
      else {
        hasArrived = true
        done?.()
        escorting.clear()
      }
    }
    let frame = view.requestAnimationFrame(step)

    return () => {
      view.cancelAnimationFrame(frame)
      isOver = true
      escorting.clear()
      handOver(el, axis, velocity)
    }
  }

/** A critically damped spring: quick off the mark, and keeps its velocity when retargeted. */
export const springScrollTo: Motion = /* @__PURE__ */ createSpring()
