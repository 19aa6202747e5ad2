import { getPosition } from '../layout/scroller'
import { all, listen, type Cleanup } from '../util/events'
import type { Pager } from './types'

/**
 * Calls `draw` with the root's position once in each frame in which it may have changed. The
 * frame is asked for from the scroll event, so it runs after the animation's step, not before.
 */
export const onFrames = (pager: Pager, draw: (position: number) => void): Cleanup => {
  let frame = 0
  const run = (): void => {
    cancelAnimationFrame(frame)
    frame = 0
    draw(getPosition(pager.el, pager.axis))
  }
  const schedule = (): unknown => (frame ||= requestAnimationFrame(run))

  return all(
    listen(pager.el, 'scroll', schedule),
    pager.on('update', schedule),
    pager.on('rest', run),
    () => cancelAnimationFrame(frame),
  )
}
