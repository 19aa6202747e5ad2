// Motions that may ignore their duration, and so must not make a move whose duration was asked for.
import type { Motion } from './instant'
import type { ScrollTo } from './types'

const standIns = /* @__PURE__ */ new WeakMap<ScrollTo, Motion>()

/** Marks a motion as one of those, and names the one that stands in for it. */
export function untimed(motion: Motion, standIn: Motion): Motion {
  standIns.set(motion, standIn)
  return motion
}

/** The motion itself, or its stand-in. */
export const timed = (scrollTo: ScrollTo): ScrollTo => standIns.get(scrollTo) ?? scrollTo
