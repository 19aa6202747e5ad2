// Turns touch events into drags and page turns. A touch goes through these stages:
//
// 1. `touchstart` records the start point. If the root is animating, the finger stops it.
// 2. Once the finger has moved far enough to show an axis, `findOwner` (owner.ts) decides which
//    paginator handles the gesture. If that is not this paginator, it stops tracking the touch.
// 3. Each further `touchmove` is cancelled and passed to a `DragMotion` (pointer-gesture.ts), which
//    either drags the content (drag-motion.ts) or performs a single step.
// 4. `touchend` ends the motion. A drag then animates to the page that landing.ts chooses.
//
// Meanwhile, touch-lock.ts stops the browser from scrolling the root natively.
import { isFixed } from '../layout/scroller'
import { destinationOf, smoothScrollTo } from '../motion/smooth-scroll'
import { viewportOf } from '../pager/root'
import { sourceOf } from '../pager/rules'
import type { InternalBehaviour, InternalPager } from '../pager/internal'
import { directionOf, type Axis } from '../util/axis'
import { partInside } from '../util/dom'
import {
  combine,
  createCleanupSlot,
  listen,
  PASSIVE_CAPTURE,
  pathOf,
  type Cleanup,
} from '../util/events'
import { beginDrag, type DragMotion } from './drag-motion'
import { isExempt, reachesNatively, usesTouch } from './exempt-elements'
import { axisBetween, beginMotionFor, followsPointer, pointOf, type Point } from './pointer-gesture'
import { findOwner, type Owner } from './owner'
import { isOnSelectionHandle } from './selection-handles'

/**
 * How far a finger must move before the axis of the touch is decided. WebKit reports even a
 * one-pixel wobble, and cancelling that `touchmove` would suppress the click. It starts native
 * panning at about 10 px, so the decision must come before that.
 */
const TOUCH_SLOP_PX = 6
/** If a swipe cannot scroll a tall page natively, script scrolls this fraction of the viewport. */
const CONTENT_SCROLL_RATIO = 0.8

/** The touch point, if exactly one finger is down. Events in jsdom may have no `touches` list. */
function singleTouchOf(event: TouchEvent): Point | undefined {
  const touches = event.touches as TouchList | undefined
  return touches?.length === 1 ? pointOf(touches[0], event) : undefined
}

/**
 * Returns the owner of a swipe if this paginator has to handle it in script. Returns undefined if
 * the swipe belongs to another paginator, to a widget or to native scrolling.
 */
function findSwipeOwner(
  pager: InternalPager,
  path: HTMLElement[],
  from: Point,
  to: Point,
): Owner | undefined {
  const axis = axisBetween(from, to)
  const screenDirection = directionOf(from[axis] - to[axis])
  const usesInput = (node: Element): boolean => usesTouch(node, axis)
  const owner = findOwner({ input: 'touch', axis, screenDirection, path, usesInput })
  if (owner?.pager !== pager || owner.isExempt) return undefined
  const { content } = owner.claim
  if (!content) return owner
  if (reachesNatively(path, content)) return undefined
  // The content should scroll, but the browser would not scroll it for this touch (which began on a
  // fixed header, for example). Scroll it from script, once per swipe.
  const distance = screenDirection * pager.layout.view * CONTENT_SCROLL_RATIO
  const act = (): void =>
    smoothScrollTo(content, axis, destinationOf(content, axis) + distance, true)
  return { ...owner, claim: { act } }
}

/**
 * Handles the touches inside `area` for one paginator. `acceptsPath` receives the event path of
 * each `touchstart`, and returns false to ignore that touch.
 */
export function readTouch(
  pager: InternalPager,
  area: EventTarget,
  acceptsPath: (path: HTMLElement[]) => boolean,
): Cleanup {
  const { el } = pager
  const touchListeners = createCleanupSlot()
  // The start point of the touch until this paginator owns it; after that, the latest point.
  let lastPoint: Point | undefined
  // Set once this paginator owns the touch.
  let axis: Axis | undefined
  // May be set before `axis`, if the finger has stopped an animation.
  let motion: DragMotion | undefined

  /** Ends the drag. Without a `time`, it counts as released with no velocity. */
  function endMotion(time = Infinity): void {
    const ended = motion
    motion = undefined
    ended?.end(time - (lastPoint?.time ?? 0))
  }

  function endTouch(time?: number): void {
    touchListeners.clear()
    endMotion(time)
    lastPoint = axis = undefined
  }

  /** A finger that touches the root during an animation stops it and starts a drag there. */
  function grabRunningAnimation(path: HTMLElement[]): void {
    const source = sourceOf(pager, 'touch', pager.axis)
    if (viewportOf(pager).state() !== 'animating' || !source || !pager.mayTurn()) return
    if (path.includes(el) && !partInside(path, el).some((node) => isExempt(node) || isFixed(node)))
      motion = beginDrag(pager, { input: 'touch', source, path })
  }

  /** Once this paginator owns the touch, cancels each `touchmove` and passes it to the motion. */
  function forwardMove(event: TouchEvent): void {
    const point = singleTouchOf(event)
    if (!axis || !lastPoint) return
    if (!point) return endTouch()
    if (event.cancelable) event.preventDefault()
    motion?.move(lastPoint[axis] - point[axis], point.time - lastPoint.time)
    lastPoint = point
  }

  function onTouchStart(event: TouchEvent): void {
    // End any touch in progress: a second finger makes the gesture a pinch.
    endTouch()
    const path = pathOf(event)
    const start = acceptsPath(path) ? singleTouchOf(event) : undefined
    if (!start || isOnSelectionHandle(el, start)) return
    lastPoint = start
    // Listen on the touched node. The browser keeps sending the events there even if the node is
    // removed from the document, and they then do not bubble to `area`.
    touchListeners.put(
      combine(
        listen(path[0], 'touchmove', forwardMove, { passive: false }),
        listen(path[0], 'touchend', ({ timeStamp }) => endTouch(timeStamp)),
        listen(path[0], 'touchcancel', () => endTouch()),
      ),
    )
    grabRunningAnimation(path)
  }

  /**
   * Waits until the finger has moved `TOUCH_SLOP_PX`, then takes the touch or stops tracking it.
   */
  function chooseOwner(event: TouchEvent): void {
    const point = singleTouchOf(event)
    if (axis || !lastPoint) return
    if (!point || event.defaultPrevented) return endTouch()
    if (Math.hypot(point.X - lastPoint.X, point.Y - lastPoint.Y) < TOUCH_SLOP_PX) return
    const owner = findSwipeOwner(pager, pathOf(event), lastPoint, point)
    if (!owner) return endTouch()
    // This swipe will not drag the content, so resume any animation that the finger stopped.
    if (!followsPointer(owner)) endMotion()
    axis = owner.gesture.axis
    motion ??= beginMotionFor(owner)
    forwardMove(event)
  }

  return combine(
    listen(area, 'touchstart', onTouchStart, PASSIVE_CAPTURE),
    listen(area, 'touchmove', chooseOwner, { passive: false }),
    touchListeners.clear,
    () => motion?.stop(),
  )
}

/** Handles the touches on a root. The `swipe` and `drag` behaviours both start this one. */
export const touch: InternalBehaviour = (pager) => readTouch(pager, pager.el, () => true)
