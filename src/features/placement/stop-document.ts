// Stops the document at the pin position when a wheel, touch or key gesture would scroll past it.
import { isExempt, usesKeys } from '../../input/exempt-elements'
import { readKey } from '../../input/keys'
import { routerOf } from '../../input/wheel-router'
import type { DocumentWheel } from '../../input/wheel-scrolling'
import { setScroll } from '../../layout/scroller'
import { destinationOf, isSmoothScrolling } from '../../motion/smooth-scroll'
import { directionOf } from '../../util/axis'
import { containsDeep, windowOf } from '../../util/dom'
import {
  after,
  combine,
  createCleanupSlot,
  listen,
  PASSIVE_CAPTURE,
  pathOf,
  whenAt,
  type Cleanup,
} from '../../util/events'
import { lockScrolling } from '../../viewport/lock'
import { IN_PLACE_PX } from './placement'
import { isNear, needsScript, scrollInstead, scrollsAround } from './scroll-document'
import { PINNED_RANGE_PX } from '../pin/pinned-state'
import type { PinPosition } from '../pin/pin-position'

/** A gesture is over when it has caused no events for this long. */
const GESTURE_IDLE_MS = 200
/** Roughly how far browsers scroll: pixels for an arrow key, share of the viewport for a page key. */
const ARROW_PX = 60
const PAGE_SHARE = 0.9

export function stopScrollAtPin(el: HTMLElement, pinPosition: PinPosition): Cleanup {
  const view = windowOf(el)
  const [idleTimer, lock, pendingKey] = [
    createCleanupSlot(),
    createCleanupSlot(),
    createCleanupSlot(),
  ]
  // The distance to the pin position when the gesture last scrolled; undefined between gestures.
  let lastDistance: number | undefined
  let isTouching = false

  function endGesture(): void {
    lastDistance = pinPosition.lockedScroller = undefined
    lock.clear()
    idleTimer.clear()
  }

  function noteGesture(): void {
    if (!pinPosition.isOn()) return
    lastDistance ??= pinPosition.distance()
    if (Math.abs(lastDistance) <= PINNED_RANGE_PX) pinPosition.noteInside()
    idleTimer.put(after(GESTURE_IDLE_MS, () => isTouching || endGesture()))
  }

  /**
   * A touch fling or a smooth-scrolling library cannot be cancelled. When one passes the pin
   * position, lock the scroller and scroll it back.
   */
  function onScroll(): void {
    const scroller = lastDistance === undefined ? undefined : pinPosition.scroller()
    if (lastDistance === undefined || !scroller) return
    const now = pinPosition.distance(scroller)
    const hasPassed = lastDistance !== 0 && now * lastDistance <= 0 && !isSmoothScrolling(scroller)
    const isApproaching =
      lastDistance * now > 0 &&
      Math.abs(now) < Math.min(Math.abs(lastDistance), 2 * scroller.clientHeight)
    if (hasPassed || isApproaching) pinPosition.prepareEntry(directionOf(lastDistance))
    if (hasPassed && now !== 0) {
      pinPosition.lockedScroller = scroller
      lock.clear()
      lock.put(lockScrolling(scroller, 'Y'))
    }
    if (pinPosition.lockedScroller && now !== 0) setScroll(scroller, 'Y', scroller.scrollTop + now)
    // If the scroll landed exactly on the pin, keep the previous distance, so that the next scroll
    // event still counts as passing the pin and is stopped.
    if (now !== 0) lastDistance = pinPosition.lockedScroller ? 0 : now
    noteGesture()
  }

  function stopAhead(direction: number): number | undefined {
    const ahead = pinPosition.distance() * direction
    return ahead > 0 ? ahead : undefined
  }

  function handleWheel(wheel: DocumentWheel): boolean {
    const scroller = pinPosition.scroller()
    if (!scroller || !scrollsAround(el, scroller, wheel)) return false
    if (pinPosition.lockedScroller) return true

    const direction = directionOf(wheel.travel)
    const distance = pinPosition.distance(scroller)
    const isAhead = distance * direction > 0
    const isImminent = isAhead && isNear(el, scroller, distance)
    // Near the pin, take the event at the document, before a smooth-scrolling library on the window
    // receives it. Such a library would not stop at the pin.
    if (isImminent) pinPosition.prepareEntry(direction)
    else if (!wheel.isAtWindow) return false

    const stop = scroller.scrollTop + distance
    const wanted = destinationOf(scroller, 'Y') + wheel.travel
    if (isAhead && (wanted - stop) * direction > -IN_PLACE_PX)
      return scrollInstead(scroller, wheel, stop)
    if (isImminent || (isAhead && wheel.followsGap) || needsScript(el, scroller, wheel, distance))
      scrollInstead(scroller, wheel, wanted)
    return false
  }

  function onTouch({ type, touches }: TouchEvent): void {
    isTouching = !!(touches as TouchList | undefined)?.length
    if (type === 'touchstart') endGesture()
    noteGesture()
  }

  function onKey(event: KeyboardEvent): void {
    const key = readKey(event)
    const scroller = pinPosition.scroller()
    const path = pathOf(event)
    const isForDocument =
      key?.axis === 'Y' && !key.goesToEnd && !path.some((node) => isExempt(node) || usesKeys(node))
    if (!isForDocument || !scroller || !containsDeep(scroller, path.at(0))) return endGesture()
    noteGesture()
    const reach = key.isArrow ? ARROW_PX : scroller.clientHeight * PAGE_SHARE
    if ((stopAhead(key.screenDirection) ?? Infinity) > reach) return
    event.preventDefault()
    pinPosition.approach(key.screenDirection)
  }

  return combine(
    routerOf(el).addDocumentHandler({ stopAhead, handleWheel }),
    listen(view, 'scroll', onScroll, PASSIVE_CAPTURE),
    listen(view, 'wheel', noteGesture, PASSIVE_CAPTURE),
    listen(view, ['touchstart', 'touchend', 'touchcancel'], onTouch, PASSIVE_CAPTURE),
    // Links, the scrollbar and the Tab key may scroll past the pin.
    listen(view, ['mousedown', 'click', 'hashchange'], endGesture, PASSIVE_CAPTURE),
    listen(view.document, 'keydown', (event) =>
      pendingKey.put(whenAt(view, event, () => onKey(event))),
    ),
    pendingKey.clear,
    endGesture,
  )
}
