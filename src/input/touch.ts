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
import { axisBetween, followFor, isDragged, pointOf, type Point } from './pointer-gesture'
import { findOwner, type Owner } from './owner'
import { isOnSelectionHandle } from './selection-handles'

/**
 * A touch has no axis until it has moved this far. WebKit reports even a wobble of one pixel, and
 * cancelling that would lose the tap. It starts to pan at about 10 px, so we must decide before.
 */
const SLOP_PX = 6
/** A swipe that cannot scroll a tall page natively moves it by this share of its view. */
const CONTENT_SHARE = 0.8

/** The only finger on the screen. A test's touch event may have no lists. */
function fingerOf(event: TouchEvent): Point | undefined {
  const touches = event.touches as TouchList | undefined
  return touches?.length === 1 ? pointOf(touches[0], event) : undefined
}

/** The owner of a swipe, if script has to serve it. */
function ownerOf(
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
  const by = screenDirection * pager.layout.view * CONTENT_SHARE
  const act = (): void => smoothScrollTo(content, axis, destinationOf(content, axis) + by, true)
  return { ...owner, claim: { act } }
}

/** Follows the touches in an area that `isRead` lets through, for one paginator. */
export function readTouch(
  pager: InternalPager,
  area: EventTarget,
  isRead: (path: HTMLElement[]) => boolean,
): Cleanup {
  const { el } = pager
  const listening = createSlot()
  // Where the finger was last heard of; until the touch is ours, where it began.
  let last: Point | undefined
  let axis: Axis | undefined
  let motion: DragMotion | undefined

  function letGo(time = Infinity): void {
    const ended = motion
    motion = undefined
    ended?.end(time - (last?.time ?? 0))
  }

  function finish(time?: number): void {
    listening.clear()
    letGo(time)
    last = axis = undefined
  }

  /** A finger that lands on moving content stops it. */
  function catchTurn(path: HTMLElement[]): void {
    const source = sourceOf(pager, 'touch', pager.axis)
    if (viewportOf(pager).state() !== 'animating' || !source || !pager.mayTurn()) return
    if (path.includes(el) && !partInside(path, el).some((node) => isExempt(node) || isFixed(node)))
      motion = beginDrag(pager, { input: 'touch', source, path })
  }

  function follow(event: TouchEvent): void {
    const now = fingerOf(event)
    if (!axis || !last) return
    if (!now) return finish()
    if (event.cancelable) event.preventDefault()
    motion?.move(last[axis] - now[axis], now.time - last.time)
    last = now
  }

  function onStart(event: TouchEvent): void {
    // A second finger makes it a pinch.
    finish()
    const path = pathOf(event)
    const start = isRead(path) ? fingerOf(event) : undefined
    if (!start || isOnSelectionHandle(el, start)) return
    last = start
    // The events stay with the node that was touched, even once it has left the document.
    listening.put(
      combine(
        listen(path[0], 'touchmove', follow, { passive: false }),
        listen(path[0], 'touchend', ({ timeStamp }) => finish(timeStamp)),
        listen(path[0], 'touchcancel', () => finish()),
      ),
    )
    catchTurn(path)
  }

  function decide(event: TouchEvent): void {
    const now = fingerOf(event)
    if (axis || !last) return
    if (!now || event.defaultPrevented) return finish()
    if (Math.hypot(now.X - last.X, now.Y - last.Y) < SLOP_PX) return
    const owner = ownerOf(pager, pathOf(event), last, now)
    if (!owner) return finish()
    if (!isDragged(owner)) letGo()
    axis = owner.gesture.axis
    motion ??= followFor(owner)
    follow(event)
  }

  return combine(
    listen(area, 'touchstart', onStart, PASSIVE_CAPTURE),
    listen(area, 'touchmove', decide, { passive: false }),
    listening.clear,
    () => motion?.stop(),
  )
}

/** Reads the touches on a root, for the behaviours that want them. */
export const touch: InternalBehaviour = (pager) => readTouch(pager, pager.el, () => true)
