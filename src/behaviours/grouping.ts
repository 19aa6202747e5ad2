import type { Behaviour } from '../pager/types'
import { write } from '../util/write'

/**
 * Makes native scroll snap stop at pages, not at items: the scroll margin of each item reaches
 * to the ends of its page, so that all of them snap at the same place.
 */
export const grouping: Behaviour = (pager) =>
  pager.on('layout', () => {
    const { items, boxes, spans } = pager.layout!
    items.forEach((item, i) => {
      const before = boxes[i].start - spans[i].start
      const after = spans[i].end - boxes[i].end
      const margin = before + after > 0 && `${before}px ${after}px`
      write(item, `scroll-margin-${pager.axis === 'X' ? 'inline' : 'block'}`, margin)
    })
  })
