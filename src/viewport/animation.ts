import type { Axis } from '../util/axis'
import { callSafely } from '../util/callbacks'
import { after, type Cleanup } from '../util/events'
import type { ScrollAnimation } from './types'

/** How long after its duration to wait for a `scrollTo` to call `done` before giving up. */
const GRACE_MS = 1000

interface Outcomes {
  arrive(): void
  /** `scrollTo` threw `error`, or (without an error) did not call `done` in time. */
  fail(error?: unknown): void
  /** `scrollTo` called `done` after it was cancelled, so it may have kept moving the root. */
  finishAfterCancel(): void
}

/**
 * Wraps one call of `scrollTo`. That is user code, so it may throw, never finish, or keep running
 * after it is cancelled.
 */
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
    if (isOver) return outcomes.finishAfterCancel()
    isOver = true
    stopWatchdog()
    outcomes.arrive()
  }

  return {
    start() {
      // `onScrollStart` may already have cancelled this animation by starting another move.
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
