import { persistentState } from '../../pager/pager'
import { writerOf } from '../../pager/root'
import type { InternalBehaviour, InternalPager } from '../../pager/internal'
import type { Move } from '../../pager/types'
import { itemsAt } from '../../scrolling/scroll-anchor'
import { combine } from '../../util/events'

interface History {
  page?: number
  direction?: 'next' | 'prev'
  items: WeakSet<Element>
}

const createHistory = (): History => ({ items: new WeakSet() })

/** Whether an item has ever been on the current page. */
export const wasSeen = (pager: InternalPager, item: Element): boolean =>
  persistentState(pager, createHistory).items.has(item)

/**
 * Sets attributes for CSS animations: `data-seen` on items that have been on the current page,
 * `data-leaving` on those being scrolled away from, and `data-direction` on the root for the
 * direction of the last page change.
 */
export const seen: InternalBehaviour = (pager) => {
  const { el } = pager
  const writer = writerOf(pager)
  const history = persistentState(pager, createHistory)
  // When the behaviour restarts, as when the root is shown again, the attributes have been removed.
  for (const item of pager.layout.items)
    if (history.items.has(item)) writer.set(item, 'data-seen', true)

  // Every item that has been on the current page since the root was last at rest.
  let shown: HTMLElement[] = []

  function markLeaving(): void {
    const current = itemsAt(pager)
    const leaving = pager.isScrolling ? shown.filter((item) => !current.includes(item)) : []
    writer.mark(leaving, 'data-leaving')
    shown = [...leaving, ...current]
  }

  function onUpdate(move?: Move): void {
    const { page } = pager
    if (move && move.source !== 'layout' && history.page !== undefined && page !== history.page)
      history.direction = (move.step || page - history.page) > 0 ? 'next' : 'prev'
    history.page = page
    writer.set(el, 'data-direction', history.direction ?? false)
    for (const item of itemsAt(pager)) {
      history.items.add(item)
      writer.set(item, 'data-seen', true)
    }
  }

  return combine(pager.on('update', onUpdate), pager.on('change', markLeaving))
}
