import { isFullyVisible, ROUNDING_PX } from '../../layout/geometry'
import { rankOf } from '../../layout/layout'
import { viewportOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { anchorOf } from '../../scrolling/scroll-anchor'

/**
 * Steps from between two pages. Where the root rests anywhere, Next brings in the first item that is
 * not fully visible. Where new items have left it beyond its page, Previous goes to that page.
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
    // Near an end the page is already the end's, with some way still to go.
    return (direction > 0 ? firstCutOff() : undefined) ?? beside(direction) ?? pager.target
  }
  return () => {
    pager.beside = beside
  }
}
