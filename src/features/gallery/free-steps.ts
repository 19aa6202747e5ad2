import { isWhole, ROUNDING_PX } from '../../layout/geometry'
import { rankOf } from '../../layout/layout'
import { viewportOf } from '../../pager/root'
import type { Behaviour } from '../../pager/types'
import { placeOf } from '../../scrolling/scroll-anchor'

/**
 * Steps from between two pages. Where the root rests anywhere, Next brings in the first item that is
 * not fully visible. Where new items have left it beyond its page, Previous goes to that page.
 */
export const freeSteps: Behaviour = (pager) => {
  const { beside } = pager

  function firstCutOff(): number | undefined {
    const { layout, target } = pager
    const viewport = viewportOf(pager)
    const { order, boxes, pages } = layout
    for (let rank = rankOf(layout, target + 1); rank < order.length; rank++)
      if (!isWhole(layout, boxes[order[rank]], viewport.aim())) return pages[order[rank]]
    return undefined
  }

  pager.beside = (direction) => {
    const { slip } = placeOf(pager)
    if (direction < 0 && slip > 0 && !pager.settings.isFree) return pager.target
    const aim = viewportOf(pager).aim()
    const room = direction < 0 ? aim : pager.layout.range - aim
    if (!pager.settings.isFree || room <= ROUNDING_PX) return beside(direction)
    // Near an end the page is already the end's, with some way still to go.
    return (direction > 0 ? firstCutOff() : undefined) ?? beside(direction) ?? pager.target
  }
  return () => {
    pager.beside = beside
  }
}
