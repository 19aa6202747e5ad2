// The finger or the mouse behind a native scroll.
import { itemsOf } from '../../layout/layout'
import { isDisplaced } from '../../layout/scroller'
import type { Pager } from '../../pager/types'
import { isElement, matchesMedia, windowOf } from '../../util/dom'
import { all, createSlot, listen, PASSIVE_CAPTURE, type Cleanup } from '../../util/events'
import { abs } from '../../util/math'
import type { Fence } from './fence'

/** A tap moves the finger by less than this. */
const TAP_PX = 10

export interface Hand {
  /** Whether a finger is on the root, or the mouse on its scrollbar. */
  isDown(): boolean
  /** Whether a hand is behind the current scroll. Otherwise it is a link or a script. */
  isBehindScroll(): boolean
  /** Notes that the scroll has ended. */
  forgetScroll(): void
  stop: Cleanup
}

/** Whether the page follows the root's position now. */
export const isFollowed = ({ el, settings, layout }: Pager): boolean =>
  settings.scrollTo !== null && layout.view > 0 && !matchesMedia(windowOf(el), 'print')

/** Readies the root for a swipe: its snapping and its fence. `onChange` hears of each press and release. */
export function watchHand(pager: Pager, fence: Fence, onChange: () => void): Hand {
  const { el, viewport } = pager
  const ending = createSlot()
  // What a finger or the mouse is pressing on.
  let pressed: EventTarget | undefined
  let isByHand = false
  // Where the last touch began on the axis, and how far towards the end it took the content.
  let touchedAt = 0
  let fingerTravel = 0

  function snap(): void {
    if (!pager.settings.isFree) viewport.setSnapping(true)
  }

  function press(target: EventTarget | undefined): void {
    pressed = target
    viewport.setPressed(pressed !== undefined)
    onChange()
  }

  /** A test's touch event may have no lists. */
  const firstOf = (touches: TouchList | undefined): Touch | undefined => touches?.[0]

  /** All is set up before the browser scrolls, since a busy page would hear of that too late. */
  function onTouchStart({ touches }: TouchEvent): void {
    const touch = firstOf(touches)
    const isFirstFinger = pressed === undefined
    press(touch?.target)
    isByHand = true
    // A touch on a node that is removed ends there, and no longer reaches the root.
    if (touch) ending.put(listen(touch.target, ['touchend', 'touchcancel'], onTouchEnd))
    if (!touch || !isFirstFinger || !isFollowed(pager) || pager.settings.isFree) return
    fence.raise(viewport.lastPosition(), viewport.state() === 'native' ? fingerTravel : 0)
    touchedAt = touch[`client${pager.axis}`]
    // Snap points follow transforms, and a mere tap must not jerk the root to one.
    const isAtRest = viewport.state() === 'resting' && !pager.isScrolling
    if (isAtRest && !itemsOf(pager.layout, pager.page).some(isDisplaced)) snap()
  }

  function onTouchEnd({ touches, changedTouches }: TouchEvent): void {
    const endedAt = firstOf(changedTouches)?.[`client${pager.axis}`] ?? touchedAt
    fingerTravel = (touchedAt - endedAt) * pager.layout.facing
    // A finger that is down elsewhere would end unheard.
    const other = firstOf(touches)?.target
    press(isElement(other) && el.contains(other) ? other : undefined)
    if (pressed || abs(fingerTravel) > TAP_PX || viewport.state() === 'native') return
    // It was a tap, and its click may send the browser to any page.
    isByHand = false
    fence.remove()
    if (isFollowed(pager)) viewport.setSnapping(false)
  }

  /** The browser has taken a touch for scrolling: the finger wins over an animation. */
  function onTouchScroll({ pointerType }: PointerEvent): void {
    if (pointerType === 'mouse' || !isFollowed(pager)) return
    if (viewport.state() === 'animating') viewport.yieldToBrowser()
    snap()
  }

  /** The mouse holds the root only by its scrollbar. */
  function onMouseDown({ target, offsetX, offsetY }: MouseEvent): void {
    const isOnContent = offsetX >= 0 && offsetX < el.clientWidth && offsetY < el.clientHeight
    if (target !== el || isOnContent || !isFollowed(pager)) return
    isByHand = true
    if (viewport.state() === 'animating') viewport.yieldToBrowser()
    press(el)
  }

  return {
    isDown: () => pressed !== undefined,
    isBehindScroll: () => isByHand,
    forgetScroll() {
      isByHand = false
      fence.remove()
    },
    stop: all(
      listen(el, 'touchstart', onTouchStart, { capture: true, passive: false }),
      listen(el, ['touchend', 'touchcancel'], onTouchEnd, PASSIVE_CAPTURE),
      listen(el, 'pointercancel', onTouchScroll),
      listen(el, 'mousedown', onMouseDown, PASSIVE_CAPTURE),
      listen(windowOf(el), 'mouseup', () => pressed === el && press(undefined), PASSIVE_CAPTURE),
      // A move that ends under a finger, as a late answer does, must leave the swipe its snap.
      pager.on('rest', () => pressed && pressed !== el && snap()),
      ending.clear,
    ),
  }
}
