import { isFullyVisible } from '../../layout/geometry'
import { canPaginateTo, indexAround } from '../../pager/pages'
import { viewportOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { treeOf, windowOf } from '../../util/dom'
import { after, combine, createCleanupSlot, listen, PASSIVE_CAPTURE } from '../../util/events'

/**
 * Makes Tab skip the pages that the visitor is not allowed to go to. They are inert only while the
 * browser looks for the next focusable element, so screen readers and find-in-page still reach
 * them.
 */
export const tabOrder: InternalBehaviour = (pager) => {
  const skipping = createCleanupSlot()

  function unreachableItems(): HTMLElement[] {
    const { el, layout, settings, options } = pager
    if (settings.isFree || (settings.mayPaginate && !options.canPaginate)) return []
    const focused = indexAround(pager, treeOf(el).activeElement)
    const destination = viewportOf(pager).destination()
    return layout.items.filter((item, i) => {
      const page = layout.pages[i]
      const isShown = page === pager.page || isFullyVisible(layout, layout.boxes[i], destination)
      if (isShown || i === focused || item.hasAttribute('inert')) return false
      return !settings.mayPaginate || !canPaginateTo(pager, page)
    })
  }

  function onKeyDown({ key, code }: KeyboardEvent): void {
    // On Linux, WebKit gives Shift+Tab no `key`.
    if (key !== 'Tab' && code !== 'Tab') return
    skipping.clear()
    const items = unreachableItems()
    const setInert = (isInert: boolean): void =>
      items.forEach((item) => item.toggleAttribute('inert', isInert))
    setInert(true)
    if (items.length) skipping.put(combine(after(0, skipping.clear), () => setInert(false)))
  }

  return combine(listen(windowOf(pager.el), 'keydown', onKeyDown, PASSIVE_CAPTURE), skipping.clear)
}
