import { windowOf } from '../util/dom'
import { createSlot, listen, nextFrame, type Cleanup } from '../util/events'

type Draw = (position: number) => void

export interface Frames {
  subscribe: (draw: Draw) => Cleanup
  schedule: () => void
  /** Moves a scheduled drawing behind the frame callbacks that were requested since, such as an animation's step. */
  reschedule: () => void
  drawNow: () => void
}

/** One frame callback for all who draw. A read after another's drawing would force a restyle. */
export function createFrames(root: () => HTMLElement, position: () => number): Frames {
  const drawers = new Set<Draw>()
  const scrolls = createSlot()
  let cancelFrame: Cleanup | undefined

  function cancel(): void {
    cancelFrame?.()
    cancelFrame = undefined
  }

  function drawNow(): void {
    cancel()
    if (!drawers.size) return
    const at = position()
    for (const draw of drawers) draw(at)
  }

  function schedule(): void {
    if (drawers.size) cancelFrame ??= nextFrame(windowOf(root()), drawNow)
  }

  function reschedule(): void {
    if (!cancelFrame) return
    cancel()
    schedule()
  }

  function subscribe(draw: Draw): Cleanup {
    // Asked for from the scroll event, the frame runs after the animation's step, not before.
    if (!drawers.size) scrolls.put(listen(root(), 'scroll', schedule))
    drawers.add(draw)
    return () => {
      drawers.delete(draw)
      if (drawers.size) return
      scrolls.clear()
      cancel()
    }
  }

  return { subscribe, schedule, reschedule, drawNow }
}
