import type { Contents } from '../../layout/items'
import { itemsInView, itemsOf } from '../../layout/layout'
import { canScroll } from '../../layout/scrollable-content'
import { pixelsOf, rangeOf, setScroll } from '../../layout/scroller'
import { viewportOf, writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import type { Move } from '../../pager/types'
import { computedStyleOf, isElement } from '../../util/dom'
import { combine, listen, PASSIVE_CAPTURE } from '../../util/events'

/** The moves that go on from what the visitor sees, as reading does. */
const BY_GESTURE = /^(wheel|keyboard|drag|scroll|pin)$/

/** A phone's bars take up to about a fifth of its screen. */
const MAX_CAPPED_RATIO = 1.25

/** Shows the end of a tall page that a gesture enters from below, and otherwise its start. */
export const tallPages: InternalBehaviour = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const writer = writerOf(pager)
  // The pages that may be scrolled inside, and the last one that the browser scrolled out of sight.
  const scrolled = new Set<HTMLElement>()
  let scrolledByBrowser: HTMLElement | undefined
  let shownPage: number | undefined

  function show(page: number, side: 'start' | 'end'): void {
    if (pager.settings.isFree) return
    for (const item of itemsOf(pager.layout, page)) {
      if (!canScroll(item, 'Y', 1) && !canScroll(item, 'Y', -1)) continue
      setScroll(item, 'Y', side === 'end' && pager.axis === 'Y' ? rangeOf(item, 'Y') : 0)
      makeFocusable(item)
    }
  }

  /** Safari does not let the keyboard reach a scrollable section by itself. */
  function makeFocusable(item: HTMLElement): void {
    writer.suggest(item, 'tabindex', '0')
  }

  /** Whether the browser has gone to something inside the page, and not to the page itself. */
  const hasTargetInside = (item: HTMLElement): boolean =>
    item === scrolledByBrowser || item.querySelector(':target,:focus') !== null

  function onUpdate(move?: Move): void {
    const { page, layout } = pager
    const from = shownPage ?? page
    shownPage = page
    if (!move || move.source === 'layout' || move.reveals) return
    const isLink = /^(hash|control)$/.test(move.source) && !move.step
    if (from === page && !isLink && !move.enters) return
    if (move.source === 'scroll' && !move.step && itemsOf(layout, page).some(hasTargetInside))
      return
    show(page, move.step === -1 && BY_GESTURE.test(move.source) ? 'end' : 'start')
  }

  function onInnerScroll({ target }: Event): void {
    if (target === el || !isElement(target) || !target.scrollTop) return
    const isCurrent = itemsOf(pager.layout, pager.page).includes(target)
    if (!isCurrent && !pager.layout.items.includes(target)) return
    scrolled.add(target)
    if (!isCurrent) scrolledByBrowser = target
  }

  /** A swipe shows a neighbour before any page is asked for. */
  function prepareNeighbours(): void {
    show(pager.page - 1, 'end')
    show(pager.page + 1, 'start')
  }

  /** The click may be on a link, which the browser follows to a page as that page was left. */
  function onClick(): void {
    const inView = itemsInView(pager.layout, viewport.position())
    for (const item of scrolled) if (!inView.includes(item)) setScroll(item, 'Y', 0)
  }

  /** On a phone, `min-height: 100vh` is more than the root's height. That excess is not worth a swipe. */
  function fitMinHeights({ items }: Contents): void {
    writer.mark([], 'data-snappy-capped')
    const isSlightlyTaller = (item: HTMLElement): boolean => {
      const share = pixelsOf(computedStyleOf(item).minHeight) / el.clientHeight
      return share > 1 && share <= MAX_CAPPED_RATIO
    }
    writer.mark(
      pager.settings.isEnabled ? items.filter(isSlightlyTaller) : [],
      'data-snappy-capped',
    )
  }

  function onLayout(): void {
    for (const item of scrolled) if (!item.isConnected) scrolled.delete(item)
    for (const item of pager.layout.items) if (canScroll(item, 'Y', 1)) makeFocusable(item)
  }

  return combine(
    pager.on('update', onUpdate),
    pager.on('contents', fitMinHeights),
    pager.on('layout', onLayout),
    pager.on('rest', () => (scrolledByBrowser = undefined)),
    listen(el, 'scroll', onInnerScroll, PASSIVE_CAPTURE),
    listen(el, 'touchstart', prepareNeighbours, PASSIVE_CAPTURE),
    pager.on('grab', prepareNeighbours),
    listen(el.ownerDocument, 'click', onClick, PASSIVE_CAPTURE),
  )
}
