// Stops the browser from scrolling the root by touch, so that touch.ts alone moves it.
//
// Script cannot cancel every touch, and an uncancelled one could fling the root past many pages. So
// while the visitor uses touch, the root gets `overflow: hidden` on its axis. Script, anchor links,
// focus and find-in-page can still scroll it. `touch-action` would not be enough, because it is not
// applied across a scrollable element inside the root.
import { canScroll, isScroller } from '../layout/scrollable-content'
import { currentItemOf, isAtEnd } from '../pager/pages'
import { writerOf } from '../pager/root'
import { claimOfStep, sourceOf } from '../pager/rules'
import type { InternalBehaviour, InternalPager } from '../pager/internal'
import { ancestorsOf, matchesMedia, windowOf } from '../util/dom'
import { combine, listen, PASSIVE_CAPTURE } from '../util/events'
import { containsMatch } from '../util/query'
import { adoptStyles } from '../util/styles'
import { isZoomed } from '../util/zoom'
import css from './touch-lock.css?inline'

/** Whether the root's `overflow: hidden` comes from this lock rather than from the site's CSS. */
export const isTouchLocked = ({ el, axis }: Pick<InternalPager, 'el' | 'axis'>): boolean =>
  el.matches(`[data-snappy-lock~=${axis}]`)

/** Whether the root is left unlocked so that a swipe on an iframe can scroll it. */
export const awaitsTouchOnFrame = ({ el }: Pick<InternalPager, 'el'>): boolean =>
  el.matches('[data-snappy-lock=frame]')

/** Whether a swipe may have to scroll an ancestor or the document, or start a pull-to-refresh. */
function needsScrollChaining(pager: InternalPager): boolean {
  const { el, axis } = pager
  const isPassedByRule = (direction: number): boolean =>
    !!claimOfStep(pager, direction, 'scroll', { input: 'touch', path: [el] })?.pass
  const reachesScroller = (direction: number): boolean =>
    isAtEnd(pager, direction) &&
    ancestorsOf(el).some((node) => canScroll(node, axis, direction * pager.layout.directionSign))
  const mayRefresh = axis === 'Y' && isAtEnd(pager, -1)
  return (
    mayRefresh ||
    [-1, 1].some((direction) => reachesScroller(direction) || isPassedByRule(direction))
  )
}

/** Locks the root while the visitor uses touch. Moving a mouse over it restores the scrollbar. */
export const touchLock: InternalBehaviour = (pager) => {
  const { el } = pager
  const view = windowOf(el)
  const hasTouchScreen = view.navigator.maxTouchPoints > 0
  let usesTouch = matchesMedia(view, '(pointer: coarse)')
  let isTouchDown = false
  let hasScrollbar = false

  /**
   * The tokens of the `data-snappy-lock` attribute, which touch-lock.css reads:
   * - `X`, `Y`: hide the overflow on that axis.
   * - `gutter`: keep the space that the scrollbar took up.
   * - `contain-X`, `contain-Y`: keep swipes on that axis from reaching the document.
   * - `zoomed`: allow scroll chaining, so that the browser can pan a pinch-zoomed document.
   * - `frame`: no styles. It marks a root that is left unlocked because of an iframe.
   */
  function lockTokens(): (string | false)[] {
    const { axis } = pager
    // Lock during pinch zoom whatever the device. Otherwise the browser would scroll the root
    // before it pans the zoomed document, even for the wheel.
    const isPinchZoomed = isZoomed(el)
    if (!sourceOf(pager, 'touch', axis)) return []
    // The browser reads `touch-action` before it fires `touchstart`, so on a device with a touch
    // screen it has to be set before the first touch.
    if (!usesTouch && !isPinchZoomed)
      return [axis === 'X' && hasTouchScreen && !needsScrollChaining(pager) && 'contain-X']

    // A touch on an iframe fires no events in this document, so a lock would trap the visitor on
    // that page.
    const page = currentItemOf(pager)
    if (!isPinchZoomed && !isTouchDown && page && containsMatch(page, 'iframe,embed,object'))
      return ['frame']

    const wasLocked = isTouchLocked(pager)
    // The lock hides the scrollbar, so it can only be measured while the root is unlocked.
    if (!wasLocked) hasScrollbar = el.offsetWidth - 2 * el.clientLeft - el.clientWidth > 1
    const shouldLock = wasLocked || isScroller(el, axis)
    return [
      shouldLock && axis,
      shouldLock && hasScrollbar && 'gutter',
      isPinchZoomed ? 'zoomed' : !needsScrollChaining(pager) && `contain-${axis}`,
    ]
  }

  function sync(): void {
    const tokens = lockTokens().filter(Boolean).join(' ')
    if (tokens) adoptStyles(el, css)
    writerOf(pager).set(el, 'data-snappy-lock', tokens)
  }

  function onTouch({ touches }: TouchEvent): void {
    // Events in jsdom may have no `touches` list.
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
