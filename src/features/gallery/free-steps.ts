import { isFullyVisible, ROUNDING_PX } from '../../layout/geometry'
import { rankOf } from '../../layout/layout'
import { viewportOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { anchorOf } from '../../scrolling/scroll-anchor'

/**
 * Decides where Next and Previous go when the root rests between two pages. With free scrolling,
 * Next goes to the first item that is not fully visible. With snapping, if added items have left
 * the root past the start of its page, Previous goes back to the start of that page.
 */
export const freeSteps: InternalBehaviour = (pager) => {
  const { beside } = pager

  function firstCutOff(): number | undefined {
    const { layout, target } = pager
    const viewport = viewportOf(pager)
    const { order, boxes, pages } = layout
    for (let rank = rankOf(layout, target + 1); rank < order.length; rank++)
      if (!isFullyVisible(layout, boxes[order[rank]], viewport.destination()))
        return pages[order[rank]]
    return undefined
  }

  pager.beside = (direction) => {
    const { pageOffset } = anchorOf(pager)
    if (direction < 0 && pageOffset > 0 && !pager.settings.isFree) return pager.target
    const destination = viewportOf(pager).destination()
    const room = direction < 0 ? destination : pager.layout.range - destination
    if (!pager.settings.isFree || room <= ROUNDING_PX) return beside(direction)
    // Near an end, the first or last page may already be current although there is room left to
    // scroll. In that case go to the current page.
    return (direction > 0 ? firstCutOff() : undefined) ?? beside(direction) ?? pager.target
  }
  return () => {
    pager.beside = beside
  }
}
