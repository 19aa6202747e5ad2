import type { Behaviour } from '../pager/types'
import { write } from '../util/write'
import { all, listen } from '../util/events'
import { currentItemOf, indexAround } from '../pager/items'

/** Keeps the focus and the page together: each follows the other, and the focus is never lost. */
export const focusing: Behaviour = (pager) => {
  const { el } = pager
  let focused: Element | undefined

  /** The page of the focused item, if that item is out of view on the current page. */
  const hiddenPage = (): number | undefined => {
    const i = indexAround(pager, focused)
    const page = pager.layout!.pages[i]
    if (i >= 0 && page !== pager.page && !pager.showsWhole?.(i)) return page
  }

  return all(
    listen(el, 'focusin', ({ target }) => {
      focused = target as Element
      const page = hiddenPage()
      // A click focuses too, and must not move what was clicked.
      if (
        page! >= 0 &&
        !pager.isFree &&
        pager.options.mayPaginate !== false &&
        focused.matches(':focus-visible')
      ) {
        pager.request(page!, { source: 'focus', immediate: true })
      }
    }),
    pager.on('update', (move) => {
      const isStranded =
        focused &&
        (focused.isConnected
          ? move && focused.matches(':focus') && hiddenPage()! >= 0
          : document.activeElement === document.body)
      if (!isStranded && !move?.focus) return
      const item = currentItemOf(pager) ?? el
      if (item.tabIndex < 0) write(item, 'tabindex', -1)
      item.focus({ preventScroll: true })
    }),
  )
}
