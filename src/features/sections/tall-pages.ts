import type { Contents } from '../../layout/items'
import { itemsInView, itemsOf } from '../../layout/layout'
import { canScroll } from '../../layout/scrollable-content'
import { pixelsOf, rangeOf, setScroll } from '../../layout/scroller'
import { viewportOf, writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import type { Move } from '../../pager/types'
import { computedStyleOf, isElement } from '../../util/dom'
import { combine, listen, PASSIVE_CAPTURE } from '../../util/events'

/** Sources that continue from what the visitor is reading, as opposed to jumping to a page. */
const BY_GESTURE = /^(wheel|keyboard|drag|scroll|pin)$/

/**
 * The largest ratio of `min-height` to root height that `fitMinHeights` removes. A phone's browser
 * toolbars take up to about a fifth of the screen.
 */
const MAX_CAPPED_RATIO = 1.25

/**
 * Sets the inner scroll position of pages that are taller than the root. A page that a gesture
 * enters from below shows its end; any other page shows its start.
 */
export const tallPages: InternalBehaviour = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const writer = writerOf(pager)
  // The pages that may have been scrolled internally, and the last page that the browser scrolled
  // while it was not the current one.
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

  /** Safari does not make scrollable elements keyboard-focusable by default. */
  function makeFocusable(item: HTMLElement): void {
    writer.suggest(item, 'tabindex', '0')
  }

  /** Whether the browser navigated to an element inside the page, rather than to the page itself. */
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

  /**
   * A swipe reveals a neighbouring page before any page change is requested, so scroll both first.
   */
  function prepareNeighbours(): void {
    show(pager.page - 1, 'end')
    show(pager.page + 1, 'start')
  }

  /**
   * Scrolls off-screen pages back to their start. The click may be on an anchor link, and the
   * browser would show the linked page at the inner scroll position where it was left.
   */
  function onClick(): void {
    const inView = itemsInView(pager.layout, viewport.position())
    for (const item of scrolled) if (!inView.includes(item)) setScroll(item, 'Y', 0)
  }

  /**
   * On a phone, `min-height: 100vh` is slightly taller than the root. Marks such pages so that the
   * CSS removes their minimum height, since the excess would cost the visitor an extra swipe.
   */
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
