import { ROUNDING_PX } from '../../layout/geometry'
import { itemsOf } from '../../layout/layout'
import { isDisplaced } from '../../layout/scroller'
import { hasSameSizes } from '../../layout/measure'
import type { Behaviour } from '../../pager/types'
import { isElement, matchesMedia, windowOf } from '../../util/dom'
import { after, all, createSlot, listen, nextFrame, PASSIVE_CAPTURE } from '../../util/events'
import { abs } from '../../util/math'
import { createFence } from './fence'
import { findRevealed } from './find-revealed'

/** A scroll that is silent for this long has ended. Not every browser fires `scrollend`. */
const SETTLE_MS = 150
/** A tap moves the finger by less than this. */
const TAP_PX = 10
/** A scroll whose first frame covers this much is a jump, and not the start of a smooth one. */
const JUMP_PX = 120

/** Makes the page follow when the browser scrolls the root: touch, scrollbar, anchors, find. */
export const following: Behaviour = (pager) => {
  const { el, viewport } = pager
  const view = windowOf(el)
  const fence = createFence(pager)
  const [settling, ending] = [createSlot(), createSlot()]
  // What a finger or the mouse is pressing on.
  let pressed: EventTarget | undefined
  // Whether a hand is behind the current scroll. Otherwise it is a link or a script.
  let isByHand = false
  // Where the root stood when script last let go of it. The browser may have rounded the aim.
  let stoodAt = 0
  // Where the last touch began on the axis, and how far towards the end it took the content.
  let touchedAt = 0
  let fingerTravel = 0

  const isFollowed = (): boolean =>
    pager.settings.scrollTo !== null && pager.layout.view > 0 && !matchesMedia(view, 'print')

  const isOurs = (): boolean => viewport.state() === 'animating' || viewport.state() === 'held'

  function snap(): void {
    if (!pager.settings.isFree) viewport.setSnapping(true)
  }

  function isOnPage(position: number): boolean {
    const { layout } = pager
    return abs(layout.offsetOf(layout.pageAt(position), position) - position) <= ROUNDING_PX
  }

  function revealedAt(position: number): number | undefined {
    const { settings } = pager
    if (isByHand || isOnPage(position) || settings.isFree || !settings.mayPaginate) return undefined
    return findRevealed(pager, position, position - viewport.aim())
  }

  function settle(): void {
    if (pressed) return
    if (viewport.state() === 'native') {
      const position = viewport.position()
      const page = revealedAt(position) ?? pager.layout.pageAt(fence.contain(position))
      const move = { source: 'scroll', restsAfter: 0, reveals: isByHand || !isOnPage(position) }
      pager.request(pager.settings.mayPaginate ? page : pager.page, move)
    } else if (isFollowed()) viewport.setSnapping(false)
    fence.remove()
    isByHand = false
  }

  /** On a busy page the timer may run before the frame that would tell of more scrolling. */
  const wait = (): void =>
    settling.put(after(SETTLE_MS, () => settling.put(nextFrame(view, settle))))

  function onScroll(): void {
    if (isOurs() || !isFollowed()) return
    const expected = viewport.lastPosition()
    const position = viewport.position()
    const isStarting = viewport.state() !== 'native'
    const distance = Math.min(abs(position - stoodAt), abs(position - expected))
    if (isStarting) {
      if (distance <= ROUNDING_PX) return
      // The browser has clamped the position to a new size, which is about to be measured.
      if (!hasSameSizes(el, pager.axis, pager.layout)) return pager.parts.remeasure?.()
      if (!isByHand && pager.parts.takeScroll?.(position - expected)) return
    }

    viewport.yieldToBrowser()
    const revealed = isStarting && distance > JUMP_PX ? revealedAt(position) : undefined
    // The scroll event comes before the paint, so the half-way position is never seen.
    if (revealed !== undefined)
      pager.request(revealed, { source: 'scroll', immediate: true, reveals: true })
    if (pager.layout.lap) fence.mend(position)
    wait()
  }

  function press(target: EventTarget | undefined): void {
    pressed = target
    viewport.setPressed(pressed !== undefined)
    wait()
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
    if (!touch || !isFirstFinger || !isFollowed() || pager.settings.isFree) return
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
    if (isFollowed()) viewport.setSnapping(false)
  }

  /** The browser has taken a touch for scrolling: the finger wins over an animation. */
  function onTouchScroll({ pointerType }: PointerEvent): void {
    if (pointerType === 'mouse' || !isFollowed()) return
    if (viewport.state() === 'animating') viewport.yieldToBrowser()
    snap()
  }

  /** The mouse holds the root only by its scrollbar. */
  function onMouseDown({ target, offsetX, offsetY }: MouseEvent): void {
    const isOnContent = offsetX >= 0 && offsetX < el.clientWidth && offsetY < el.clientHeight
    if (target !== el || isOnContent || !isFollowed()) return
    isByHand = true
    if (viewport.state() === 'animating') viewport.yieldToBrowser()
    press(el)
  }

  return all(
    listen(el, 'scroll', onScroll),
    listen(el, 'touchstart', onTouchStart, { capture: true, passive: false }),
    listen(el, ['touchend', 'touchcancel'], onTouchEnd, PASSIVE_CAPTURE),
    listen(el, 'pointercancel', onTouchScroll),
    listen(el, 'mousedown', onMouseDown, PASSIVE_CAPTURE),
    listen(view, 'mouseup', () => pressed === el && press(undefined), PASSIVE_CAPTURE),
    // The marks would change the alignment that is measured.
    pager.on('measure', () => fence.lower()),
    pager.on('layout', () => (stoodAt = Infinity)),
    pager.on('update', () => {
      if (viewport.state() === 'native') fence.mend(viewport.lastPosition())
    }),
    pager.on('rest', () => {
      stoodAt = viewport.position()
      // A move that ends under a finger, as a late answer does, must leave the swipe its snap.
      if (pressed && pressed !== el) snap()
    }),
    settling.clear,
    ending.clear,
  )
}
