import { itemsOf } from '../../layout/layout'
import { hasRoom } from '../../layout/room'
import { rangeOf, setScroll } from '../../layout/scroller'
import type { Behaviour, Move } from '../../pager/types'
import { all, listen, PASSIVE_CAPTURE } from '../../util/events'

/** The moves that go on from what the visitor sees, as reading does. */
const BY_GESTURE = /^(wheel|keyboard|drag|scroll|pin)$/

/** Shows the end of a tall page that a gesture enters from below, and otherwise its start. */
export const tallPages: Behaviour = (pager) => {
  const { el, writer } = pager
  // The pages that may be scrolled inside.
  const scrolled = new Set<HTMLElement>()
  let shownPage: number | undefined

  function show(page: number | undefined, side: 'start' | 'end'): void {
    if (page === undefined || pager.settings.isFree) return
    for (const item of itemsOf(pager.layout, page)) {
      const isTall = hasRoom(item, 'Y', 1) || hasRoom(item, 'Y', -1)
      if (!isTall) continue
      setScroll(item, 'Y', side === 'end' && pager.axis === 'Y' ? rangeOf(item, 'Y') : 0)
      scrolled.add(item)
      // Safari does not let the keyboard reach a scrollable section by itself.
      writer.suggest(item, 'tabindex', '0')
    }
  }

  function onUpdate(move?: Move): void {
    const from = shownPage
    shownPage = pager.page
    if (!move || move.source === 'layout' || move.reveals) return
    const isLink = /^(hash|control)$/.test(move.source) && !move.step
    if (from === pager.page && !isLink && !move.enters) return
    // Home has no step, and nor has a swipe, which has shown the right side since it began.
    if (move.source === 'scroll' && !move.step) return
    const isBack = move.step === -1 || (move.source === 'drag' && pager.page < (from ?? 0))
    show(pager.page, isBack && BY_GESTURE.test(move.source) ? 'end' : 'start')
  }

  /** A page that is left goes back to its start, where the browser's own jump to it expects it. */
  function onRest(): void {
    const current = itemsOf(pager.layout, pager.page)
    for (const item of scrolled) {
      // Above a short last page, part of the one before stays in view.
      const isInView =
        item.getBoundingClientRect().bottom > el.getBoundingClientRect().top + 1 && pager.isLast
      if (current.includes(item) || isInView) continue
      setScroll(item, 'Y', 0)
      scrolled.delete(item)
    }
  }

  function onInnerScroll({ target }: Event): void {
    const item = target as HTMLElement
    if (item.scrollTop && itemsOf(pager.layout, pager.page).includes(item)) scrolled.add(item)
  }

  function onTouchStart(): void {
    const { layout, viewport } = pager
    const nearest = pager.isScrolling ? layout.pageAt(viewport.position()) : pager.page
    if (nearest > 0) show(nearest - 1, 'end')
  }

  function onLayout(): void {
    for (const item of pager.layout.items) if (hasRoom(item, 'Y', 1)) scrolled.add(item)
    for (const item of scrolled) {
      if (item.isConnected) writer.suggest(item, 'tabindex', '0')
      else scrolled.delete(item)
    }
  }

  return all(
    pager.on('update', onUpdate),
    pager.on('rest', onRest),
    pager.on('layout', onLayout),
    listen(el, 'scroll', onInnerScroll, PASSIVE_CAPTURE),
    listen(el, 'touchstart', onTouchStart, PASSIVE_CAPTURE),
    // The touch was a tap, perhaps on a link to the page before.
    listen(el.ownerDocument, 'click', onRest, PASSIVE_CAPTURE),
  )
}
