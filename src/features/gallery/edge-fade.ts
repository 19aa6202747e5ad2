import { indicesInView, shiftOf } from '../../layout/geometry'
import { onFrames, writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { combine } from '../../util/events'

/**
 * Stops the fades of `data-edge-fade` from covering items that are fully in view. Each fade is
 * limited to the distance from the edge of the view to the nearest item edge, which changes
 * smoothly as the root scrolls.
 */
export const edgeFade: InternalBehaviour = (pager) => {
  const { el } = pager
  let isMarquee = false

  function draw(position: number): void {
    const { layout } = pager
    const isLimited = !isMarquee && el.hasAttribute('data-edge-fade')
    const near = isLimited ? indicesInView(layout, position, layout.longest) : []
    const edges = { start: position, end: position + layout.view }
    for (const side of ['start', 'end'] as const) {
      const distances = near.map((i) => {
        const box = layout.boxes[i]
        return Math.abs(box[side] + shiftOf(layout, box, position) - edges[side])
      })
      const length = near.length > 0 && `${Math.round(Math.min(...distances))}px`
      writerOf(pager).set(el, `--snappy-own-fade-${side}`, length)
    }
  }

  return combine(
    pager.on('contents', ({ plan }) => (isMarquee = !!plan.mustMove)),
    onFrames(pager, draw),
  )
}
