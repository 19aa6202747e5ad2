import { ignoresWheel } from '../../input/options'
import { awaitsTouchOnFrame } from '../../input/touch-lock'
import { routerOf } from '../../input/wheel-router'
import { pagerOf } from '../../pager/registry'
import { scrollerOf } from '../../pager/pages'
import { viewportOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { findRevealed, isOnPage } from '../../scrolling/find-revealed'
import { directionOf } from '../../util/axis'
import { selfAndAncestors, windowOf } from '../../util/dom'
import {
  after,
  combine,
  createCleanupSlot,
  listen,
  nextFrame,
  PASSIVE_CAPTURE,
} from '../../util/events'
import { lockScrolling } from '../../viewport/lock'
import { CRAWL_PX, GESTURE_GAP_MS } from '../../wheel/constants'

/**
 * How long the root stays locked: longer than one flick of a wheel, and about the interval between
 * pushes when the wheel is rolled repeatedly.
 */
const LOCK_MS = 450
/** If momentum is still running, it scrolls again within a few frames after the lock ends. */
const MOMENTUM_MS = 100
/** A scroll that starts this soon after a click is assumed to come from the click's handler. */
const CLICK_MS = 500

/**
 * The phases after a gesture, which decide how a new scroll is read. In `lock`, the scroll was
 * already under way and is undone. In `momentum`, it is the gesture's momentum and renews the lock.
 * In `tail`, it is the last few pixels of momentum, or a new gesture if it goes further.
 */
type Phase = 'lock' | 'momentum' | 'tail'

/**
 * Turns one page per gesture over an iframe. We receive no wheel or touch events from an iframe,
 * but the browser scrolls the root when the iframe cannot scroll. Such a scroll is treated as one
 * gesture, and the root's scrolling is locked for the rest of that gesture.
 */
export const iframes: InternalBehaviour = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const waiting = createCleanupSlot()
  let phase: Phase | undefined
  let clickedAt = 0

  const restorePosition = (): void => viewport.jumpTo(viewport.destination())

  /**
   * Waits for an animation frame, then `ms`, then another frame. A busy page neither applies the
   * unlock nor fires scroll events between frames, so a plain timer could end too early.
   */
  function wait(ms: number, then: () => void): void {
    const atFrame = (run: () => void): void => waiting.put(nextFrame(windowOf(el), run))
    atFrame(() => waiting.put(after(ms, () => atFrame(then))))
  }

  function lock(): void {
    waiting.clear()
    phase = 'lock'
    waiting.put(
      combine(lockScrolling(scrollerOf(pager), pager.axis), after(LOCK_MS, awaitMomentum)),
    )
    routerOf(el).noteGestureInFrame()
  }

  function awaitMomentum(): void {
    phase = 'momentum'
    wait(MOMENTUM_MS, () => awaitSilence(false))
  }

  function awaitSilence(hasCrept: boolean): void {
    phase = 'tail'
    wait(GESTURE_GAP_MS, () => {
      phase = undefined
      if (hasCrept && viewport.state() === 'resting') restorePosition()
    })
  }

  function turn(travel: number): void {
    lock()
    viewport.yieldToBrowser()
    const { target } = pager
    const source = awaitsTouchOnFrame(pager) ? 'scroll' : 'wheel'
    if (pager.mayTurn() && !(source === 'wheel' && ignoresWheel(pager)))
      pager.step(directionOf(travel), source)
    if (pager.target === target) pager.request(target, { source })
  }

  function isOverFrame(): boolean {
    const frame = el.querySelector('iframe:hover,embed:hover,object:hover')
    return selfAndAncestors(frame).find((node) => pagerOf(node)?.axis === pager.axis) === el
  }

  /** Whether a scroll that has just started comes from a gesture over an iframe. */
  function isFromFrame(travel: number): boolean {
    const { layout } = pager
    // A link or a script jumps further than a gesture scrolls in one animation frame.
    const isShort = Math.abs(travel) < layout.view / 2
    if (!awaitsTouchOnFrame(pager)) return isShort && isOverFrame()
    if (Date.now() - clickedAt < CLICK_MS) return false
    // On a busy page a fling may have travelled far already. Unlike a jump, it does not land on a
    // page position or on an element that the browser is revealing.
    const position = viewport.position()
    return (
      isShort || !(isOnPage(pager, position) || findRevealed(pager, position, travel) !== undefined)
    )
  }

  function handleScroll(travel: number): boolean {
    const isGesture = phase === 'momentum' || isFromFrame(travel)
    if (!isGesture || pager.settings.isFree) return false
    if (phase === 'momentum') lock()
    if (phase === 'lock') restorePosition()
    else if (phase === 'tail' && Math.abs(travel) < CRAWL_PX) awaitSilence(true)
    else turn(travel)
    return true
  }

  return combine(
    pager.on('scroll', (scroll) => (scroll.isTaken = handleScroll(scroll.travel))),
    listen(windowOf(el), 'click', () => (clickedAt = Date.now()), PASSIVE_CAPTURE),
    waiting.clear,
  )
}
