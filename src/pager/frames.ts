import { getPosition } from '../layout/scroller'
import { all, listen, type Cleanup } from '../util/events'
import type { Pager } from './types'

/**
 * Calls `draw` with the root's position once in each frame in which it may have changed. The
 * frame is asked for from the scroll event, so it runs after the animation's step, not before.
 */
export const onFrames = (pager: Pager, draw: (position: number) => void): Cleanup => {
  let frame = 0
  // The first to run reads for all: a read after another's drawing would force a restyle.
  const run = (): void => pager.emit('frame', getPosition(pager.el, pager.axis))
  const schedule = (): unknown => (frame ||= requestAnimationFrame(run))

  return all(
    listen(pager.el, 'scroll', schedule),
    pager.on('update', schedule),
    pager.on('rest', run),
    pager.on('frame', (position) => {
      cancelAnimationFrame(frame)
      frame = 0
      draw(position)
    }),
    () => cancelAnimationFrame(frame),
  )
}
