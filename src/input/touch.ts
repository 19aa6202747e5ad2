// Reads a finger. A touch is ours only if its first move is cancelled, so that is when it is decided.
import { isFixed } from '../layout/scroller'
import { destinationOf, glideTo } from '../motion/glide'
import { viewportOf } from '../pager/root'
import { sourceOf } from '../pager/rules'
import type { Behaviour, Pager } from '../pager/types'
import { directionOf, type Axis } from '../util/axis'
import { isZoomed, partInside } from '../util/dom'
import { all, createSlot, listen, PASSIVE_CAPTURE, pathOf, type Cleanup } from '../util/events'
import { abs } from '../util/math'
import { beginDrag, type DragMotion } from './drag-motion'
import { isExempt, reachesNatively, usesTouch } from './exempt'
import { axisBetween, followFor, isDragged, pointOf, type Point } from './follow'
import { TAP_PX } from './landing'
import { findOwner, type Owner } from './owner'

/** A swipe that cannot scroll a tall page natively moves it by this share of its view. */
const CONTENT_SHARE = 0.8

/** The only finger on the screen. A test's touch event may have no lists. */
function fingerOf(event: TouchEvent): Point | undefined {
  const touches = event.touches as TouchList | undefined
  return touches?.length === 1 ? pointOf(touches[0], event) : undefined
}

/** The owner of a swipe, if script has to serve it. */
function ownerOf(pager: Pager, path: HTMLElement[], from: Point, to: Point): Owner | undefined {
  const axis = axisBetween(from, to)
  const heading = directionOf(from[axis] - to[axis])
  const usesInput = (node: Element): boolean => usesTouch(node, axis)
  const owner = findOwner({ input: 'touch', axis, heading, path, usesInput })
  if (owner?.pager !== pager || owner.isExempt) return undefined
  const { content } = owner.claim
  if (!content) return owner
  if (reachesNatively(path, content)) return undefined
  const by = heading * pager.layout.view * CONTENT_SHARE
  const act = (): void => glideTo(content, axis, destinationOf(content, axis) + by, true)
  return { ...owner, claim: { act } }
}

/** Follows the touches in an area that `isRead` lets through, for one paginator. */
export function readTouch(
  pager: Pager,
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
    last = isRead(path) && !isZoomed(el) ? fingerOf(event) : undefined
    if (!last) return
    // The events stay with the node that was touched, even once it has left the document.
    listening.put(
      all(
        listen(path[0], 'touchmove', follow, { passive: false }),
        listen(path[0], 'touchend', ({ timeStamp }) => finish(timeStamp)),
        listen(path[0], 'touchcancel', () => finish()),
      ),
    )
    catchTurn(path)
  }

  function decide(event: TouchEvent): void {
    const now = fingerOf(event)
    if (axis || !last || (now?.X === last.X && now.Y === last.Y)) return
    if (!now || !event.cancelable || event.defaultPrevented) return finish()
    const owner = ownerOf(pager, pathOf(event), last, now)
    if (!owner) {
      // Until it has left the spot, the browser has not taken it either.
      if (abs(now.X - last.X) + abs(now.Y - last.Y) > TAP_PX) finish()
      return
    }
    if (!isDragged(owner)) letGo()
    axis = owner.gesture.axis
    motion ??= followFor(owner)
    follow(event)
  }

  return all(
    listen(area, 'touchstart', onStart, PASSIVE_CAPTURE),
    listen(area, 'touchmove', decide, { passive: false }),
    listening.clear,
    () => motion?.stop(),
  )
}

/** Reads the touches on a root, for the behaviours that want them. */
export const touch: Behaviour = (pager) => readTouch(pager, pager.el, () => true)
