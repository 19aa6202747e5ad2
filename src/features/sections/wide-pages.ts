import { itemsOf } from '../../layout/layout'
import { overflowsByTransform } from '../../layout/scrollable-content'
import { rangeOf } from '../../layout/scroller'
import { writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { combine, listen, PASSIVE_CAPTURE } from '../../util/events'
import { toPixels } from '../../wheel/sample'

/**
 * Lets a page scroll horizontally only if its content is too wide, and not if the overflow comes
 * from a transform, as in a slide-in animation. No event reports that content has grown, so the
 * page is measured again just before the visitor interacts with it.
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
