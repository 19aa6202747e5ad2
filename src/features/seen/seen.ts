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

/** Whether an item has been on the current page at some time. */
export const wasSeen = (pager: InternalPager, item: Element): boolean =>
  persistentState(pager, createHistory).items.has(item)

/** Marks pages with `data-seen` and `data-leaving`, and the root with the last turn's direction. */
export const seen: InternalBehaviour = (pager) => {
  const { el } = pager
  const writer = writerOf(pager)
  const history = persistentState(pager, createHistory)
  // A root that is shown again has lost its marks.
  for (const item of pager.layout.items)
    if (history.items.has(item)) writer.set(item, 'data-seen', true)

  // All that have been the current page since the root last rested.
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
