import { awaitsTouchOnFrame } from '../../input/touch-lock'
import { routerOf } from '../../input/wheel-router'
import { pagerOf } from '../../pager/registry'
import { viewportOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { findRevealed, isOnPage } from '../../scrolling/find-revealed'
import { directionOf } from '../../util/axis'
import { selfAndAncestors, windowOf } from '../../util/dom'
import { after, combine, createSlot, listen, nextFrame, PASSIVE_CAPTURE } from '../../util/events'
import { lockScrolling } from '../../viewport/lock'
import { CRAWL_PX, GESTURE_GAP_MS } from '../../wheel/constants'

/** Longer than a flick of a wheel, and about a beat of a roll. */
const LOCK_MS = 450
/** Momentum scrolls again within a few frames of the lock's end. */
const MOMENTUM_MS = 100
/** A scroll that starts this soon after a click was started by the click's handler. */
const CLICK_MS = 500

/**
 * What follows a gesture. Under the `lock`, a scroll was already on its way. In the `echo`, it is
 * momentum. In the `tail`, it is a momentum's last pixels, unless it goes further than those do.
 */
type Phase = 'lock' | 'momentum' | 'tail'

/**
 * A frame keeps its wheel and touch events to itself, and the browser scrolls the root with those that it
 * cannot use. Such a scroll is taken for one gesture, and the root is locked for the rest of it.
 */
export const iframes: InternalBehaviour = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const waiting = createSlot()
  let phase: Phase | undefined
  let clickedAt = 0

  const restorePosition = (): void => viewport.jumpTo(viewport.destination())

  /** Waits from a frame to a frame: a busy page neither unlocks nor tells of a scroll between. */
  function wait(ms: number, then: () => void): void {
    const atFrame = (run: () => void): void => waiting.put(nextFrame(windowOf(el), run))
    atFrame(() => waiting.put(after(ms, () => atFrame(then))))
  }

  function lock(): void {
    waiting.clear()
    phase = 'lock'
    waiting.put(combine(lockScrolling(el, pager.axis), after(LOCK_MS, awaitMomentum)))
    routerOf(el).noteUnheard()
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
    if (pager.mayTurn()) pager.step(directionOf(travel), source)
    if (pager.target === target) pager.request(target, { source })
  }

  function isOverFrame(): boolean {
    const frame = el.querySelector('iframe:hover,embed:hover,object:hover')
    return selfAndAncestors(frame).find((node) => pagerOf(node)?.axis === pager.axis) === el
  }

  /** Whether a scroll that has just started comes from a gesture on a frame. */
  function isFromFrame(travel: number): boolean {
    const { layout } = pager
    // A link or a script jumps further than a gesture does in one frame.
    const isShort = Math.abs(travel) < layout.view / 2
    if (!awaitsTouchOnFrame(pager)) return isShort && isOverFrame()
    if (Date.now() - clickedAt < CLICK_MS) return false
    // On a busy page a fling can be far along already, but unlike a jump it aims at nothing.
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
