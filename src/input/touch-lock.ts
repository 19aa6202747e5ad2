// Script cannot cancel every touch, and a touch that it does not cancel could fling the root past
// many pages. So while the visitor uses touch, the root gets `overflow: hidden` on its axis. Script,
// anchors, the focus and find-in-page can still scroll it. `touch-action` would not be enough,
// because it starts anew at each scrollable element inside the root.
import { canScroll, isScroller } from '../layout/scrollable-content'
import { isAtEnd } from '../pager/ends'
import { currentItemOf } from '../pager/pages'
import { writerOf } from '../pager/root'
import { claimOfStep, sourceOf } from '../pager/rules'
import type { InternalBehaviour, InternalPager } from '../pager/internal'
import { ancestorsOf, matchesMedia, windowOf } from '../util/dom'
import { combine, listen, PASSIVE_CAPTURE } from '../util/events'
import { containsMatch } from '../util/query'
import { adoptStyles } from '../util/styles'
import { isZoomed } from '../util/zoom'
import css from './touch-lock.css?inline'

/** Whether the root's `overflow: hidden` comes from this lock, and not from the page's CSS. */
export const isTouchLocked = ({ el, axis }: InternalPager): boolean =>
  el.matches(`[data-snappy-lock~=${axis}]`)

/** Whether the root is left unlocked so that a swipe on an iframe can scroll it. */
export const awaitsTouchOnFrame = ({ el }: InternalPager): boolean =>
  el.matches('[data-snappy-lock=frame]')

/** Whether a swipe may have to go on to the document, or start a pull-to-refresh. */
function passesSwipesOn(pager: InternalPager): boolean {
  const { el, axis } = pager
  const isPassedByRule = (direction: number): boolean =>
    !!claimOfStep(pager, direction, 'scroll', { input: 'touch', path: [el] })?.pass
  const reachesScroller = (direction: number): boolean =>
    isAtEnd(pager, direction) &&
    ancestorsOf(el).some((node) => canScroll(node, axis, direction * pager.layout.directionSign))
  const mayRefresh = axis === 'Y' && isAtEnd(pager, -1)
  return mayRefresh || [-1, 1].some((way) => reachesScroller(way) || isPassedByRule(way))
}

/** Keeps the browser from scrolling the root by touch. A mouse gets the scrollbar back. */
export const touchLock: InternalBehaviour = (pager) => {
  const { el } = pager
  const view = windowOf(el)
  const hasTouchScreen = view.navigator.maxTouchPoints > 0
  let usesTouch = matchesMedia(view, '(pointer: coarse)')
  let isTouchDown = false
  let hasScrollbar = false

  /** The words of the attribute, which `touch-lock.css` reads. */
  function describeLock(): (string | false)[] {
    const { axis } = pager
    // The browser would scroll the root before it pans a zoomed page, also for the wheel.
    const isPanned = isZoomed(el)
    if (!sourceOf(pager, 'touch', axis)) return []
    // The browser reads `touch-action` before it tells us of a touch, so that cannot wait for one.
    if (!usesTouch && !isPanned)
      return [axis === 'X' && hasTouchScreen && !passesSwipesOn(pager) && 'contain-X']

    // We get no events for a touch on an iframe, so a lock would trap the visitor on that page.
    const page = currentItemOf(pager)
    if (!isPanned && !isTouchDown && page && containsMatch(page, 'iframe,embed,object'))
      return ['frame']

    const wasLocked = isTouchLocked(pager)
    if (!wasLocked) hasScrollbar = el.offsetWidth - 2 * el.clientLeft - el.clientWidth > 1
    const locks = wasLocked || isScroller(el, axis)
    return [
      locks && axis,
      locks && hasScrollbar && 'gutter',
      isPanned ? 'zoomed' : !passesSwipesOn(pager) && `contain-${axis}`,
    ]
  }

  function sync(): void {
    const words = describeLock().filter(Boolean).join(' ')
    if (words) adoptStyles(el, css)
    writerOf(pager).set(el, 'data-snappy-lock', words)
  }

  function onTouch({ touches }: TouchEvent): void {
    // A test's touch event may have no lists.
    isTouchDown = !!(touches as TouchList | undefined)?.length
    usesTouch = true
    sync()
  }

  function onPointerMove({ pointerType }: PointerEvent): void {
    if (pointerType !== 'mouse' || !usesTouch) return
    usesTouch = false
    sync()
  }

  return combine(
    pager.on('change', sync),
    listen(view, ['touchstart', 'touchend', 'touchcancel'], onTouch, PASSIVE_CAPTURE),
    listen(el, 'pointermove', onPointerMove, PASSIVE_CAPTURE),
    // An iframe may be added to the current page at any time.
    listen(el, 'load', sync, PASSIVE_CAPTURE),
    view.visualViewport ? listen(view.visualViewport, 'resize', sync) : undefined,
  )
}
