import { scrollEventTargetOf } from '../layout/scroller'
import { windowOf } from '../util/dom'
import { createCleanupSlot, listen, nextFrame, type Cleanup } from '../util/events'

type Draw = (position: number) => void

export interface Frames {
  subscribe: (draw: Draw) => Cleanup
  schedule: () => void
  /**
   * Requests a pending frame again, so that it runs after frame callbacks that were requested in
   * the meantime, such as an animation's.
   */
  reschedule: () => void
  drawNow: () => void
}

/**
 * Shares one animation frame and one read of the position among all subscribers. If each read the
 * position after another had written styles, it would force a style recalculation.
 */
export function createFrames(root: () => HTMLElement, position: () => number): Frames {
  const drawers = new Set<Draw>()
  const scrolls = createCleanupSlot()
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
    // A frame requested from the scroll event runs after the animation's own frame callback.
    if (!drawers.size) scrolls.put(listen(scrollEventTargetOf(root()), 'scroll', schedule))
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
