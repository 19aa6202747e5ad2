// Reads a touch: waits until it has moved far enough to show its axis, finds its owner, and then
// passes each move on to that owner. `touch-lock.ts` keeps the browser from scrolling the root too.
import { isFixed } from '../layout/scroller'
import { destinationOf, smoothScrollTo } from '../motion/smooth-scroll'
import { viewportOf } from '../pager/root'
import { sourceOf } from '../pager/rules'
import type { InternalBehaviour, InternalPager } from '../pager/internal'
import { directionOf, type Axis } from '../util/axis'
import { partInside } from '../util/dom'
import { combine, createSlot, listen, PASSIVE_CAPTURE, pathOf, type Cleanup } from '../util/events'
import { beginDrag, type DragMotion } from './drag-motion'
import { isExempt, reachesNatively, usesTouch } from './exempt-elements'
import { axisBetween, beginMotionFor, followsPointer, pointOf, type Point } from './pointer-gesture'
import { findOwner, type Owner } from './owner'
import { isOnSelectionHandle } from './selection-handles'

/**
 * A touch has no axis until it has moved this far. WebKit reports even a wobble of one pixel, and
 * cancelling that would lose the tap. It starts to pan at about 10 px, so we must decide before.
 */
const TOUCH_SLOP_PX = 6
/** A swipe that cannot scroll a tall page natively moves it by this share of its view. */
const CONTENT_SCROLL_RATIO = 0.8

/** The only finger on the screen. A test's touch event may have no lists. */
function singleTouchOf(event: TouchEvent): Point | undefined {
  const touches = event.touches as TouchList | undefined
  return touches?.length === 1 ? pointOf(touches[0], event) : undefined
}

/** The owner of a swipe, if script has to serve it. */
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
  const distance = screenDirection * pager.layout.view * CONTENT_SCROLL_RATIO
  const act = (): void =>
    smoothScrollTo(content, axis, destinationOf(content, axis) + distance, true)
  return { ...owner, claim: { act } }
}

/** Follows the touches in an area that `isRead` lets through, for one paginator. */
export function readTouch(
  pager: InternalPager,
  area: EventTarget,
  acceptsPath: (path: HTMLElement[]) => boolean,
): Cleanup {
  const { el } = pager
  const touchListeners = createSlot()
  // Where the finger was last heard of; until the touch is ours, where it began.
  let lastPoint: Point | undefined
  let axis: Axis | undefined
  let motion: DragMotion | undefined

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

  /** A finger that lands on moving content stops it. */
  function grabRunningAnimation(path: HTMLElement[]): void {
    const source = sourceOf(pager, 'touch', pager.axis)
    if (viewportOf(pager).state() !== 'animating' || !source || !pager.mayTurn()) return
    if (path.includes(el) && !partInside(path, el).some((node) => isExempt(node) || isFixed(node)))
      motion = beginDrag(pager, { input: 'touch', source, path })
  }

  function forwardMove(event: TouchEvent): void {
    const point = singleTouchOf(event)
    if (!axis || !lastPoint) return
    if (!point) return endTouch()
    if (event.cancelable) event.preventDefault()
    motion?.move(lastPoint[axis] - point[axis], point.time - lastPoint.time)
    lastPoint = point
  }

  function onTouchStart(event: TouchEvent): void {
    // A second finger makes it a pinch.
    endTouch()
    const path = pathOf(event)
    const start = acceptsPath(path) ? singleTouchOf(event) : undefined
    if (!start || isOnSelectionHandle(el, start)) return
    lastPoint = start
    // The events stay with the node that was touched, even once it has left the document.
    touchListeners.put(
      combine(
        listen(path[0], 'touchmove', forwardMove, { passive: false }),
        listen(path[0], 'touchend', ({ timeStamp }) => endTouch(timeStamp)),
        listen(path[0], 'touchcancel', () => endTouch()),
      ),
    )
    grabRunningAnimation(path)
  }

  function chooseOwner(event: TouchEvent): void {
    const point = singleTouchOf(event)
    if (axis || !lastPoint) return
    if (!point || event.defaultPrevented) return endTouch()
    if (Math.hypot(point.X - lastPoint.X, point.Y - lastPoint.Y) < TOUCH_SLOP_PX) return
    const owner = findSwipeOwner(pager, pathOf(event), lastPoint, point)
    if (!owner) return endTouch()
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

/** Reads the touches on a root, for the behaviours that want them. */
export const touch: InternalBehaviour = (pager) => readTouch(pager, pager.el, () => true)
