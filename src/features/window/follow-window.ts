// Updates the page when anything but the paginator scrolls the window. It never scrolls back.
import { ROUNDING_PX } from '../../layout/geometry'
import { getPosition, scrollEventTargetOf } from '../../layout/scroller'
import { viewportOf } from '../../pager/root'
import type { InternalPager } from '../../pager/internal'
import { JUMP_PX, whenSettled } from '../../scrolling/native-scroll'
import { followsNativeScroll } from '../../scrolling/pointer-press'
import { directionOf } from '../../util/axis'
import { windowOf } from '../../util/dom'
import {
  combine,
  createCleanupSlot,
  listen,
  PASSIVE_CAPTURE,
  type Cleanup,
} from '../../util/events'
import { sectionAt, stopAhead } from './positions'

export interface WindowFollower {
  /** The position at the last scroll event, which was in the current layout. */
  lastPosition(): number
  /** Accepts the current position, so that the scroll event for it reports nothing. */
  accept(): void
  /** Updates the page from the position, once the window is still. */
  follow(): void
  stop: Cleanup
}

interface FollowerHost {
  /** Called before a scroll event is interpreted, to bring the layout up to date. */
  beforeScroll: () => void
  onFollow: () => void
}

export function followWindow(
  pager: InternalPager,
  scroller: HTMLElement,
  { beforeScroll, onFollow }: FollowerHost,
): WindowFollower {
  const view = windowOf(scroller)
  const viewport = viewportOf(pager)
  const settling = createCleanupSlot()
  const read = (): number => getPosition(scroller, 'Y')
  let last = read()
  // The position at the end of the last frame.
  let drawn = last

  function settle(): void {
    if (viewport.state() !== 'native') return
    const page = sectionAt(pager.layout, read(), pager.page)
    // The document is there already, so `canPaginate` has nothing to refuse.
    pager.request(page, { source: 'scroll', stay: true, isArrival: true })
    viewport.restHere()
  }

  function follow(): void {
    onFollow()
    viewport.yieldToBrowser()
    settling.put(whenSettled(view, settle))
  }

  /** Whether a script or the browser has jumped to a place that is not on our animation's way. */
  function hasInterrupted(position: number): boolean {
    const ends = [drawn, viewport.destination()]
    const isOnTheWay =
      position >= Math.min(...ends) - ROUNDING_PX && position <= Math.max(...ends) + ROUNDING_PX
    return !isOnTheWay && Math.abs(position - drawn) > JUMP_PX
  }

  /** Offers a scroll away from a section to the behaviours. It may be a gesture over an iframe. */
  function isTaken(from: number, travel: number): boolean {
    const scroll = { travel, isTaken: false }
    if (stopAhead(pager.layout, from, directionOf(travel)) === from) pager.emit('scroll', scroll)
    return scroll.isTaken
  }

  function onScroll(): void {
    if (!followsNativeScroll(pager)) return
    beforeScroll()
    const state = viewport.state()
    const [from, position] = [last, read()]
    if (state === 'resting') {
      const isExpected = [from, viewport.lastPosition()].some(
        (each) => Math.abs(position - each) <= ROUNDING_PX,
      )
      if (isExpected || isTaken(from, position - from)) return
    }
    last = position
    if (state !== 'held' && (state !== 'animating' || hasInterrupted(position))) follow()
  }

  /** The browser has started to scroll for a finger, which then overrides any animation. */
  function onTouchScroll({ pointerType }: PointerEvent): void {
    if (pointerType !== 'mouse' && viewport.state() === 'animating') follow()
  }

  function onMouseDown({ target }: MouseEvent): void {
    const isOnScrollbar = target === scroller
    if (isOnScrollbar && viewport.state() === 'animating') follow()
  }

  function accept(): void {
    last = drawn = read()
  }

  return {
    lastPosition: () => last,
    accept,
    follow,
    stop: combine(
      listen(scrollEventTargetOf(scroller), 'scroll', onScroll),
      listen(view, 'pointercancel', onTouchScroll, PASSIVE_CAPTURE),
      listen(view, 'mousedown', onMouseDown, PASSIVE_CAPTURE),
      viewport.onFrame((position) => (drawn = position)),
      pager.on('rest', accept),
      settling.clear,
    ),
  }
}
