// Tracks touches on the root and mouse presses on its scrollbar, to distinguish native scrolling by
// the visitor from scrolling by a link or a script.
import { viewportOf } from '../pager/root'
import { sourceOf } from '../pager/rules'
import type { InternalPager } from '../pager/internal'
import { isElement, windowOf } from '../util/dom'
import { combine, createCleanupSlot, listen, PASSIVE_CAPTURE, type Cleanup } from '../util/events'
import { isLayoutSuspended, scrollToOf } from './options'

export interface Press {
  /** Whether a finger is on the root, or the mouse on its scrollbar. */
  isDown(): boolean
  /** Whether a touch or the scrollbar caused the current scroll, rather than a link or a script. */
  causedScroll(): boolean
  /** Whether the mouse is selecting text, which makes the browser auto-scroll at the root's edge. */
  isSelecting(): boolean
  /** Notes that the scroll has ended. */
  forgetScroll(): void
  stop: Cleanup
}

/** Whether native scrolling of the root should currently update the page. */
export const followsNativeScroll = (pager: InternalPager): boolean =>
  !!scrollToOf(pager) && pager.layout.view > 0 && !isLayoutSuspended(pager)

/** Calls `onChange` on each press and release. */
export function watchPress(pager: InternalPager, onChange: () => void): Press {
  const { el } = pager
  const viewport = viewportOf(pager)
  const ending = createCleanupSlot()
  // What a finger or the mouse is pressing on.
  let pressed: EventTarget | undefined
  let isPointerScroll = false
  let isMouseDown = false

  function press(target: EventTarget | undefined): void {
    pressed = target
    viewport.setPressed(pressed !== undefined)
    onChange()
  }

  function onTouch({ touches }: TouchEvent): void {
    // Synthetic touch events in tests may lack `touches`. Ignore a finger outside the root, because
    // we would not receive its `touchend`.
    const target = (touches as TouchList | undefined)?.[0]?.target
    const isOnRoot = isElement(target) && el.contains(target)
    press(isOnRoot ? target : undefined)
    // Listen on the target itself: if it is removed, its `touchend` does not bubble to the root.
    if (isOnRoot) ending.put(listen(target, ['touchend', 'touchcancel'], onTouch))
  }

  /**
   * The browser has started to scroll for a touch. If the paginator does not handle touch itself,
   * the native scroll cancels any animation and uses CSS snapping.
   */
  function onTouchScroll({ pointerType }: PointerEvent): void {
    if (pointerType === 'mouse' || !followsNativeScroll(pager)) return
    isPointerScroll = true
    if (sourceOf(pager, 'touch', pager.axis)) return
    if (viewport.state() === 'animating') viewport.yieldToBrowser()
    if (!pager.settings.isFree) viewport.setSnapping(true)
  }

  /** A mouse press counts only if it is on the root's scrollbar. */
  function onMouseDown({ target, offsetX, offsetY }: MouseEvent): void {
    isMouseDown = true
    const isOnContent = offsetX >= 0 && offsetX < el.clientWidth && offsetY < el.clientHeight
    if (target !== el || isOnContent || !followsNativeScroll(pager)) return
    isPointerScroll = true
    if (viewport.state() === 'animating') viewport.yieldToBrowser()
    press(el)
  }

  function onMouseUp(): void {
    isMouseDown = false
    if (pressed === el) press(undefined)
  }

  return {
    isDown: () => pressed !== undefined,
    causedScroll: () => isPointerScroll,
    isSelecting: () => !pressed && isMouseDown && el.ownerDocument.getSelection()?.type === 'Range',
    forgetScroll() {
      isPointerScroll = false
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
