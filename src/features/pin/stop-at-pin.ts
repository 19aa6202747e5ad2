// Stops each gesture that scrolls the document as it reaches a pin.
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
  createSlot,
  listen,
  PASSIVE_CAPTURE,
  pathOf,
  whenAt,
  type Cleanup,
} from '../../util/events'
import { lockScrolling } from '../../viewport/lock'
import { IN_PLACE_PX } from '../placement/placement'
import { isNear, needsScript, scrollInstead, scrollsAround } from '../placement/scroll-document'
import { HOLDS_PX } from './pinned-state'
import type { PinPosition } from './pin-position'

/** A gesture whose scrolling has been silent for this long is over. */
const QUIET_MS = 200
/** About how far browsers scroll for an arrow key, and the share of the view for a page key. */
const ARROW_PX = 60
const PAGE_SHARE = 0.9

export function catchGestures(el: HTMLElement, pinPosition: PinPosition): Cleanup {
  const view = windowOf(el)
  const [quiet, lock, answering] = [createSlot(), createSlot(), createSlot()]
  // The root's distance when the gesture last scrolled; undefined outside a gesture.
  let before: number | undefined
  let isTouching = false

  function endGesture(): void {
    before = pinPosition.held = undefined
    lock.clear()
    quiet.clear()
  }

  function noteGesture(): void {
    if (!pinPosition.isOn()) return
    before ??= pinPosition.distance()
    if (Math.abs(before) <= HOLDS_PX) pinPosition.noteInside()
    quiet.put(after(QUIET_MS, () => isTouching || endGesture()))
  }

  /** A fling, or a library that scrolls the document, cannot be cancelled: it is stopped as it passes. */
  function onScroll(): void {
    const outer = before === undefined ? undefined : pinPosition.scroller()
    if (before === undefined || !outer) return
    const now = pinPosition.distance(outer)
    const hasPassed = before !== 0 && now * before <= 0 && !isSmoothScrolling(outer)
    const isApproaching =
      before * now > 0 && Math.abs(now) < Math.min(Math.abs(before), 2 * outer.clientHeight)
    if (hasPassed || isApproaching) pinPosition.expect(directionOf(before))
    if (hasPassed && now !== 0) {
      pinPosition.held = outer
      lock.clear()
      lock.put(lockScrolling(outer, 'Y'))
    }
    if (pinPosition.held && now !== 0) setScroll(outer, 'Y', outer.scrollTop + now)
    // A gesture that has landed exactly on the pin has yet to be stopped.
    if (now !== 0) before = pinPosition.held ? 0 : now
    noteGesture()
  }

  function stopAhead(direction: number): number | undefined {
    const ahead = pinPosition.distance() * direction
    return ahead > 0 ? ahead : undefined
  }

  function handleWheel(wheel: DocumentWheel): boolean {
    const outer = pinPosition.scroller()
    if (!outer || !scrollsAround(el, outer, wheel)) return false
    if (pinPosition.held) return true

    const direction = directionOf(wheel.travel)
    const away = pinPosition.distance(outer)
    const isAhead = away * direction > 0
    const isImminent = isAhead && isNear(el, outer, away)
    // Near a pin, a smooth-scrolling library on the window must not get the event: it would not stop.
    if (isImminent) pinPosition.expect(direction)
    else if (!wheel.isLastCall) return false

    const stop = outer.scrollTop + away
    const wanted = destinationOf(outer, 'Y') + wheel.travel
    if (isAhead && (wanted - stop) * direction > -IN_PLACE_PX)
      return scrollInstead(outer, wheel, stop)
    if (isImminent || (isAhead && wheel.followsGap) || needsScript(el, outer, wheel, away))
      scrollInstead(outer, wheel, wanted)
    return false
  }

  function onTouch({ type, touches }: TouchEvent): void {
    isTouching = !!(touches as TouchList | undefined)?.length
    if (type === 'touchstart') endGesture()
    noteGesture()
  }

  function onKey(event: KeyboardEvent): void {
    const key = readKey(event)
    const outer = pinPosition.scroller()
    const path = pathOf(event)
    const isForDocument =
      key?.axis === 'Y' && !key.goesToEnd && !path.some((node) => isExempt(node) || usesKeys(node))
    if (!isForDocument || !outer || !containsDeep(outer, path.at(0))) return endGesture()
    noteGesture()
    const reach = key.isArrow ? ARROW_PX : outer.clientHeight * PAGE_SHARE
    if ((stopAhead(key.screenDirection) ?? Infinity) > reach) return
    event.preventDefault()
    pinPosition.approach(key.screenDirection)
  }

  return combine(
    routerOf(el).addDocumentHandler({ stopAhead, handleWheel }),
    listen(view, 'scroll', onScroll, PASSIVE_CAPTURE),
    listen(view, 'wheel', noteGesture, PASSIVE_CAPTURE),
    listen(view, ['touchstart', 'touchend', 'touchcancel'], onTouch, PASSIVE_CAPTURE),
    // A link, the scrollbar and Tab pass freely.
    listen(view, ['mousedown', 'click', 'hashchange'], endGesture, PASSIVE_CAPTURE),
    listen(view.document, 'keydown', (event) =>
      answering.put(whenAt(view, event, () => onKey(event))),
    ),
    answering.clear,
    endGesture,
  )
}
