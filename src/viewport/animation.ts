import type { Axis } from '../util/axis'
import { callSafely } from '../util/callbacks'
import { after, type Cleanup } from '../util/events'
import type { ScrollAnimation } from './types'

/** How long past its duration a `scrollTo` may stay silent before it counts as finished. */
const GRACE_MS = 1000

interface Outcomes {
  arrive(): void
  /** It has thrown, or with no error has stayed silent. */
  fail(error?: unknown): void
  /** It was cancelled, could not stop, and has finished after all. */
  straggle(): void
}

/** Prepares a call of a `scrollTo`, which is the user's code and may do anything. */
export function createAnimation(
  el: HTMLElement,
  axis: Axis,
  offset: number,
  { scrollTo, duration }: ScrollAnimation,
  outcomes: Outcomes,
): { start: () => void; cancel: Cleanup } {
  let isOver = false
  let stopMotion: unknown
  const stopWatchdog = after(duration + GRACE_MS, () => outcomes.fail())

  function done(): void {
    if (isOver) return outcomes.straggle()
    isOver = true
    stopWatchdog()
    outcomes.arrive()
  }

  return {
    start() {
      // `onScrollStart` may have gone somewhere else already.
      if (isOver) return
      try {
        stopMotion = scrollTo(el, axis, offset, duration, done)
      } catch (error) {
        outcomes.fail(error)
      }
    },
    cancel() {
      if (isOver) return
      isOver = true
      stopWatchdog()
      callSafely(() => {
        if (typeof stopMotion === 'function') stopMotion.call(el)
      })
    },
  }
}
