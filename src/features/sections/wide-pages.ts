import { itemsOf } from '../../layout/layout'
import { overflowsByTransform } from '../../layout/scrollable-content'
import { rangeOf } from '../../layout/scroller'
import { writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { combine, listen, PASSIVE_CAPTURE } from '../../util/events'
import { toPixels } from '../../wheel/sample'

/**
 * Lets a page scroll sideways only if its content is too wide, and not while that enters from the
 * side. Nothing tells of content that grows, so the page is looked at again as it is about to be used.
 */
export const widePages: InternalBehaviour = (pager) => {
  function mark(items: HTMLElement[]): void {
    const areWide = items.map((item) => rangeOf(item, 'X') > 1 && !overflowsByTransform(item, 'X'))
    items.forEach((item, i) => writerOf(pager).set(item, 'data-snappy-wide', areWide[i]))
  }
  const markCurrent = (): void => mark(itemsOf(pager.layout, pager.page))

  return combine(
    pager.on('layout', () => mark(pager.layout.items)),
    pager.on('rest', markCurrent),
    listen(pager.el, ['pointerover', 'focusin'], markCurrent, PASSIVE_CAPTURE),
    listen(pager.el, 'wheel', (event) => toPixels(event).X && markCurrent(), PASSIVE_CAPTURE),
  )
}
