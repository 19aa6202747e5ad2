import { hasContentAhead, isScroller } from '../layout/room'
import { signOf } from '../layout/scroller'
import { destinationOf, glideTo } from '../motion/glide'
import { allows, currentItemOf } from '../pager/pages'
import { pagerOf } from '../pager/registry'
import type { Behaviour } from '../pager/types'
import { directionOf, type Axis, type Direction } from '../util/axis'
import { all, listen, noop, PASSIVE_CAPTURE, pathOf } from '../util/events'
import { abs } from '../util/math'
import { isOutOfPlace, isPinned, keeps } from '../behaviours/input/claims'
import { isExempt, isFixed, usesPointer } from './exempt'

/** A finger that has moved this far means a swipe. */
const SWIPE_PX = 24
/** A swipe that cannot scroll a tall page natively moves it by this share of its view. */
const CONTENT_SHARE = 0.8

/**
 * Takes the swipes that native scrolling would get wrong: those that find the root out of place,
 * begin on a fixed bar or outside the root, have a step to take, or are refused. All others stay native.
 */
export const swiping: Behaviour = (pager) => {
  const { el, parts } = pager
  let start: Touch | undefined
  // What a swipe that was taken does once it is long enough.
  let taken: { axis: Axis; direction: Direction; act: () => void } | undefined

  function actionFor(
    path: HTMLElement[],
    axis: Axis,
    onScreen: Direction,
  ): (() => void) | undefined {
    const depth = path.indexOf(el)
    const inside = path.slice(0, Math.max(0, depth))
    const isOnAxis = axis === pager.axis || (axis === 'Y' && isPinned(pager))
    if (!isOnAxis || pager.settings.isFree) return undefined
    if (depth < 0 && !parts.berth?.standsFor(path, axis)) return undefined
    if (
      path
        .slice(0, depth < 0 ? undefined : depth)
        .some((node) => isExempt(node) || usesPointer(node))
    )
      return undefined
    const page = currentItemOf(pager)
    const content = inside.find((node) => hasContentAhead(node, axis, onScreen))
    // What is open on top may be a list inside the page, which has to scroll.
    if (parts.isCovered?.()) return content && content !== page ? undefined : noop

    const direction = onScreen * signOf(el, axis)
    const hasContent = content !== undefined
    const isKept = keeps(pager, direction)
    const isNative =
      depth >= 0 && axis === pager.axis && isScroller(el, axis) && !inside.some(isFixed)
    if (isOutOfPlace(pager, axis)) {
      const wouldScrollInside = hasContent || (isKept && (isNative || !isPinned(pager)))
      return wouldScrollInside ? () => parts.berth?.enter(onScreen) : undefined
    }
    const isInnerPagers = inside.some((node) => {
      const inner = pagerOf(node)
      return inner?.axis === axis && inner.beside(direction) !== undefined
    })
    if (hasContent || isInnerPagers) return undefined

    if (page && !inside.includes(page) && !isNative && hasContentAhead(page, axis, onScreen)) {
      const by = onScreen * pager.layout.view * CONTENT_SHARE
      return () => glideTo(page, axis, destinationOf(page, axis) + by, true)
    }
    const to = pager.beside(direction)
    const isPlainTurn = !parts.steps?.has(direction) && (to === undefined || allows(pager, to))
    if (!isKept || (isNative && isPlainTurn)) return undefined
    // `drag` follows the finger where the root does not scroll natively.
    if (depth >= 0 && axis === pager.axis && parts.dragsTouch?.() && !inside.some(isFixed))
      return undefined
    return () => {
      if (pager.mayTurn()) pager.step(direction, 'scroll')
    }
  }

  function onStart({ touches }: TouchEvent): void {
    const list = touches as TouchList | undefined
    start = list?.length === 1 ? list[0] : undefined
    taken = undefined
  }

  function onMove(event: TouchEvent): void {
    if (!start) return
    const { clientX, clientY } = event.touches[0]
    const travel = { X: start.clientX - clientX, Y: start.clientY - clientY }
    if (!taken) {
      if (!travel.X && !travel.Y) return
      const axis = abs(travel.X) > abs(travel.Y) ? 'X' : 'Y'
      const direction = directionOf(travel[axis])
      const isFree = event.cancelable && !event.defaultPrevented
      const act = isFree ? actionFor(pathOf(event), axis, direction) : undefined
      if (!act) {
        start = undefined
        return
      }
      taken = { axis, direction, act }
    }
    if (event.cancelable) event.preventDefault()
    if (travel[taken.axis] * taken.direction < SWIPE_PX) return
    const { act } = taken
    taken.act = noop
    act()
  }

  return all(
    listen(el.ownerDocument, 'touchstart', onStart, PASSIVE_CAPTURE),
    listen(el.ownerDocument, 'touchmove', onMove, { passive: false }),
  )
}
