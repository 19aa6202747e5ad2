// The finger or the mouse behind a scroll that the browser makes.
import { viewportOf } from '../pager/root'
import { sourceOf } from '../pager/rules'
import type { InternalPager } from '../pager/internal'
import { isElement, windowOf } from '../util/dom'
import { combine, createSlot, listen, PASSIVE_CAPTURE, type Cleanup } from '../util/events'
import { isLayoutSuspended, scrollToOf } from './options'

export interface Press {
  /** Whether a finger is on the root, or the mouse on its scrollbar. */
  isDown(): boolean
  /** Whether one of those is behind the current scroll. Otherwise it is a link or a script. */
  isBehindScroll(): boolean
  /** Whether the mouse is selecting text, for which the browser scrolls at the root's edge. */
  isSelecting(): boolean
  /** Notes that the scroll has ended. */
  forgetScroll(): void
  stop: Cleanup
}

/** Whether the page follows the root's position now. */
export const isFollowed = (pager: InternalPager): boolean =>
  !!scrollToOf(pager) && pager.layout.view > 0 && !isLayoutSuspended(pager)

/** `onChange` hears of each press and release. */
export function watchPress(pager: InternalPager, onChange: () => void): Press {
  const { el } = pager
  const viewport = viewportOf(pager)
  const ending = createSlot()
  // What a finger or the mouse is pressing on.
  let pressed: EventTarget | undefined
  let isByHand = false
  let isMouseDown = false

  function press(target: EventTarget | undefined): void {
    pressed = target
    viewport.setPressed(pressed !== undefined)
    onChange()
  }

  function onTouch({ touches }: TouchEvent): void {
    // A test's touch event may have no lists. A finger that is down elsewhere would end unheard.
    const target = (touches as TouchList | undefined)?.[0]?.target
    const isOnRoot = isElement(target) && el.contains(target)
    press(isOnRoot ? target : undefined)
    // A touch on a node that is removed ends there, and no longer reaches the root.
    if (isOnRoot) ending.put(listen(target, ['touchend', 'touchcancel'], onTouch))
  }

  /** The browser has taken a touch. Where all touch is its own, it wins over an animation, and snaps. */
  function onTouchScroll({ pointerType }: PointerEvent): void {
    if (pointerType === 'mouse' || !isFollowed(pager)) return
    isByHand = true
    if (sourceOf(pager, 'touch', pager.axis)) return
    if (viewport.state() === 'animating') viewport.yieldToBrowser()
    if (!pager.settings.isFree) viewport.setSnapping(true)
  }

  /** The mouse holds the root only by its scrollbar. */
  function onMouseDown({ target, offsetX, offsetY }: MouseEvent): void {
    isMouseDown = true
    const isOnContent = offsetX >= 0 && offsetX < el.clientWidth && offsetY < el.clientHeight
    if (target !== el || isOnContent || !isFollowed(pager)) return
    isByHand = true
    if (viewport.state() === 'animating') viewport.yieldToBrowser()
    press(el)
  }

  function onMouseUp(): void {
    isMouseDown = false
    if (pressed === el) press(undefined)
  }

  return {
    isDown: () => pressed !== undefined,
    isBehindScroll: () => isByHand,
    isSelecting: () => !pressed && isMouseDown && el.ownerDocument.getSelection()?.type === 'Range',
    forgetScroll() {
      isByHand = false
    },
    stop: combine(
      listen(el, ['touchstart', 'touchend', 'touchcancel'], onTouch, PASSIVE_CAPTURE),
      listen(el, 'pointercancel', onTouchScroll),
      listen(el, 'mousedown', onMouseDown, PASSIVE_CAPTURE),
      listen(windowOf(el), ['mouseup', 'dragend', 'contextmenu'], onMouseUp, PASSIVE_CAPTURE),
      ending.clear,
    ),
  }
}
