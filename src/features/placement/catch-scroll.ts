// A touch fling or a smooth-scrolling library cannot be cancelled. When one passes a stop, this
// locks the scroller and scrolls it back, before that frame is drawn.
import { setScroll } from '../../layout/scroller'
import { isSmoothScrolling } from '../../motion/smooth-scroll'
import type { Input } from '../../pager/rules'
import { directionOf } from '../../util/axis'
import { windowOf } from '../../util/dom'
import {
  after,
  combine,
  createCleanupSlot,
  listen,
  PASSIVE_CAPTURE,
  type Cleanup,
} from '../../util/events'
import { lockScrolling } from '../../viewport/lock'
import { reaches, type DocumentStops } from './document-stops'

/** A gesture is over when it has caused no events for this long. */
const GESTURE_IDLE_MS = 200

/** A gesture that the browser or a library is scrolling the document for. */
interface NativeGesture {
  input: Input
  /** The last position before the next stop. */
  position: number
  /** The stop at which the document is held for the rest of the gesture. */
  caughtAt?: number
}

export function catchScroll(
  el: HTMLElement,
  stops: DocumentStops,
): { isHolding: () => boolean; stop: Cleanup } {
  const view = windowOf(el)
  const [idleTimer, lock] = [createCleanupSlot(), createCleanupSlot()]
  let gesture: NativeGesture | undefined
  let isTouching = false

  function endGesture(): void {
    gesture = undefined
    lock.clear()
    idleTimer.clear()
  }

  function noteGesture(input: Input): void {
    const scroller = stops.scroller(input)
    if (!scroller) return endGesture()
    gesture ??= { input, position: scroller.scrollTop }
    idleTimer.put(after(GESTURE_IDLE_MS, () => isTouching || endGesture()))
  }

  function check(current: NativeGesture, scroller: HTMLElement): void {
    const position = scroller.scrollTop
    if (position === current.position) return
    const direction = directionOf(position - current.position)
    const stop = stops.stopAhead(current.position, direction)
    const hasReached = stop !== undefined && reaches(position, stop, direction)
    if (hasReached || stops.takesOver(scroller, direction)) stops.onApproach(direction)
    // At the stop, keep the earlier position, so that the next scroll still counts as passing it.
    if (!hasReached) current.position = position
    else if (!reaches(stop, position, direction) && !isSmoothScrolling(scroller)) {
      current.caughtAt = stop
      lock.put(lockScrolling(scroller, 'Y'))
    }
  }

  function onScroll(): void {
    const scroller = gesture && stops.scroller(gesture.input)
    if (!gesture || !scroller) return
    if (stops.isSteering?.()) {
      endGesture()
      // The browser may still scroll for a finger that has stopped the paginator's animation.
      if (isTouching) noteGesture('touch')
      return
    }
    const current = gesture
    if (current.caughtAt === undefined) check(current, scroller)
    if (current.caughtAt !== undefined) setScroll(scroller, 'Y', current.caughtAt)
    noteGesture(current.input)
  }

  function onTouch({ type, touches }: TouchEvent): void {
    isTouching = !!(touches as TouchList | undefined)?.length
    if (type === 'touchstart') endGesture()
    noteGesture('touch')
  }

  return {
    isHolding: () => gesture?.caughtAt !== undefined,
    stop: combine(
      listen(view, 'scroll', onScroll, PASSIVE_CAPTURE),
      // Only the wheel events that we have left to others bubble this far.
      listen(view, 'wheel', () => noteGesture('wheel'), { passive: true }),
      listen(view, ['touchstart', 'touchend', 'touchcancel'], onTouch, PASSIVE_CAPTURE),
      // Links, the scrollbar and the Tab key may scroll past a stop.
      listen(view, ['mousedown', 'click', 'keydown', 'hashchange'], endGesture, PASSIVE_CAPTURE),
      endGesture,
    ),
  }
}
