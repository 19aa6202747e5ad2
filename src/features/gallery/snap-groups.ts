import type { Behaviour } from '../../pager/types'
import { skipTransitions } from '../../util/writer'

/**
 * Makes native scrolling stop at pages, not at items: the scroll margin of each item reaches to
 * the ends of its page, so that all of them snap at the same place.
 */
export const grouping: Behaviour = (pager) =>
  pager.on('layout', () => {
    const { items, boxes, spans } = pager.layout
    const property = `scroll-margin-${pager.axis === 'X' ? 'inline' : 'block'}`
    const grouped = new Set<Element>()
    items.forEach((item, i) => {
      const before = boxes[i].start + boxes[i].marginBefore - spans[i].start
      const after = spans[i].end - boxes[i].end + boxes[i].marginAfter
      const isGrouped = before + after > 0
      pager.writer.set(item, property, isGrouped && `${before}px ${after}px`)
      if (isGrouped) grouped.add(item)
    })
    skipTransitions(pager.el, grouped, /^scroll-margin/)
  })
