import { declareOptions, oneOf } from '../../pager/check'
import { writerOf } from '../../pager/root'
import type { InternalBehaviour, InternalPager } from '../../pager/internal'
import { combine } from '../../util/events'
import { skipTransitions } from '../../util/transitions'
import { hasEnv } from '../../util/warn'
import {
  checkItemsPerPage,
  checkLength,
  itemsPerPageOf,
  type CarouselLayoutOptions,
} from './options'

/**
 * Makes native scrolling snap to pages rather than to items. Each item's scroll margin is extended
 * to the edges of its page, so that all items of a page share one snap position.
 */
function groupSnapPoints(pager: InternalPager): void {
  const { items, boxes, spans } = pager.layout
  const property = `scroll-margin-${pager.axis === 'X' ? 'inline' : 'block'}`
  const grouped = new Set<Element>()
  items.forEach((item, i) => {
    const before = boxes[i].start + boxes[i].marginBefore - spans[i].start
    const after = spans[i].end - boxes[i].end + boxes[i].marginAfter
    const isGrouped = before + after > 0
    writerOf(pager).set(item, property, isGrouped && `${before}px ${after}px`)
    if (isGrouped && boxes[i].hasTransition) grouped.add(item)
  })
  skipTransitions(pager.el, grouped, /^scroll-margin/)
}

/** Handles `itemsPerPage`: groups several items into one page. */
export const snapGroups: InternalBehaviour<CarouselLayoutOptions> = (pager) => {
  if (hasEnv && process.env.NODE_ENV !== 'production')
    declareOptions(pager, {
      itemsPerPage: checkItemsPerPage,
      gap: checkLength,
      scrollPadding: checkLength,
      align: oneOf('start', 'center', 'end'),
      scrollBy: oneOf('page', 'item'),
    })
  return combine(
    pager.on('plan', (plan) => (plan.perPage = itemsPerPageOf(pager.options))),
    pager.on('layout', () => groupSnapPoints(pager)),
  )
}
