import { setScroll } from '../../layout/scroller'
import { isGliding } from '../../motion/glide'
import type { PinOptions } from '../../pager/options'
import { remember, start } from '../../pager/pager'
import type { Behaviour } from '../../pager/types'
import { directionOf, type Direction } from '../../util/axis'
import { holds, supports, windowOf } from '../../util/dom'
import {
  addTo,
  after,
  all,
  createSlot,
  listen,
  PASSIVE_CAPTURE,
  pathOf,
  whenAt,
} from '../../util/events'
import { lockScrolling } from '../../viewport/lock'
import { berthing } from '../placement/placement'
import { isExempt, usesKeys } from '../../input/exempt'
import { keyboard } from '../../input/keyboard'
import { readKey } from '../../input/keys'
import { swipe } from '../../input/swipe'
import { isAtEnd } from '../../pager/pages'
import { PASS, type Guard } from '../../pager/rules'

/** A gesture whose scrolling has been silent for this long is over. */
const QUIET_MS = 200
/** About how far browsers scroll for an arrow key, and the share of the view for a page key. */
const ARROW_PX = 60
const PAGE_SHARE = 0.9

const createVisits = (): { isOutside: boolean; wasEntered: boolean } => ({
  isOutside: true,
  wasEntered: false,
})

/** Makes a paginator in the middle of a document stop each gesture that reaches it. */
export const pin: Behaviour<PinOptions> = (pager) => {
  const { el, parts } = pager
  const view = windowOf(el)
  const visits = remember(pager, createVisits)
  const [quiet, lock, answering] = [createSlot(), createSlot(), createSlot()]
  // The root's distance when the gesture last scrolled; undefined outside a gesture.
  let before: number | undefined
  let isTouching = false
  let isHolding = false

  const isOn = (): boolean => pager.settings.pin && pager.settings.isEnabled
  const distance = (): number => parts.berth?.distance() ?? 0

  /** Shows the page on the side that the visitor comes from. */
  function expect(direction: Direction): void {
    if (!visits.isOutside) return
    const keepsStartPage = direction > 0 && !visits.wasEntered
    visits.isOutside = false
    visits.wasEntered = true
    if (keepsStartPage) return
    pager.request(direction > 0 ? 0 : Infinity, {
      source: 'pin',
      immediate: true,
      enters: true,
      step: direction,
    })
  }

  function endGesture(): void {
    before = undefined
    isHolding = false
    lock.clear()
    quiet.clear()
  }

  function noteGesture(): void {
    if (!isOn()) return
    before ??= distance()
    if (before === 0) visits.isOutside = false
    quiet.put(after(QUIET_MS, () => isTouching || endGesture()))
  }

  /** A fling, or a library that scrolls the document, cannot be cancelled: it is stopped as it passes. */
  function onScroll(): void {
    const outer = parts.berth?.scroller()
    if (before === undefined || !outer) return
    const now = distance()
    const hasPassed = before !== 0 && now * before <= 0 && !isGliding(outer)
    const isApproaching =
      before * now > 0 && Math.abs(now) < Math.min(Math.abs(before), 2 * outer.clientHeight)
    if (hasPassed || isApproaching) expect(directionOf(before))
    if (hasPassed && now !== 0) {
      isHolding = true
      lock.clear()
      lock.put(lockScrolling(outer, 'Y'))
    }
    if (isHolding && now !== 0) setScroll(outer, 'Y', outer.scrollTop + now)
    // A gesture that has landed exactly on the pin has yet to be stopped.
    if (now !== 0) before = isHolding ? 0 : now
    noteGesture()
  }

  function onTouch({ type, touches }: TouchEvent): void {
    isTouching = !!(touches as TouchList | undefined)?.length
    if (type === 'touchstart') endGesture()
    noteGesture()
  }

  function onKey(event: KeyboardEvent): void {
    const key = readKey(event)
    const outer = parts.berth?.scroller()
    const path = pathOf(event)
    const isForDocument =
      key?.axis === 'Y' && !key.goesToEnd && !path.some((node) => isExempt(node) || usesKeys(node))
    if (!isOn() || !isForDocument || !outer || !holds(outer, path.at(0))) return endGesture()
    noteGesture()
    const ahead = distance() * key.heading
    if (ahead <= 0 || ahead > (key.isArrow ? ARROW_PX : outer.clientHeight * PAGE_SHARE)) return
    event.preventDefault()
    parts.berth?.enter(key.heading)
  }

  /** What scrolls the document turns the pages, whatever their axis, until they are at an end. */
  const guard: Guard = (gesture, next) => {
    if (!isOn() || gesture.input === 'mouse') return next(gesture)
    const isAlong = gesture.isAlong || gesture.axis === 'Y' || gesture.input === 'wheel'
    const claim = next({ ...gesture, isAlong })
    // It lets go at the ends whatever else is set, or the visitor would be trapped.
    return claim.turns && isAtEnd(pager, gesture.direction) ? PASS : claim
  }

  const sight = supports(view, 'IntersectionObserver')
    ? new view.IntersectionObserver((entries) => {
        if (!entries.at(-1)?.isIntersecting) visits.isOutside = true
      })
    : undefined
  sight?.observe(el)

  parts.pin = { isOn, isHolding: () => isHolding, expect }
  start(pager, [berthing, swipe, keyboard])
  return all(
    addTo(pager.guards, guard),
    listen(view, 'scroll', onScroll, PASSIVE_CAPTURE),
    listen(view, 'wheel', noteGesture, PASSIVE_CAPTURE),
    listen(view, ['touchstart', 'touchend', 'touchcancel'], onTouch, PASSIVE_CAPTURE),
    // A link, the scrollbar and Tab pass freely.
    listen(view, ['mousedown', 'click', 'hashchange'], endGesture, PASSIVE_CAPTURE),
    listen(view.document, 'keydown', (event) =>
      answering.put(whenAt(view, event, () => onKey(event))),
    ),
    pager.on('update', (move) => {
      if (move && move.source !== 'layout') visits.wasEntered = true
    }),
    answering.clear,
    endGesture,
    () => sight?.disconnect(),
  )
}
