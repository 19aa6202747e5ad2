/**
 * Handles wheel gestures that do not turn a page, so that they scroll the right content or the
 * document.
 *
 * Once a browser has scrolled an element by wheel, it latches on to that element for a while: later
 * events keep the old target and cannot be cancelled. Where that would scroll the wrong element,
 * this module scrolls from script.
 */
import { canScroll } from '../layout/scrollable-content'
import { destinationOf, smoothScrollTo } from '../motion/smooth-scroll'
import { pagerOf } from '../pager/registry'
import type { Direction } from '../util/axis'
import {
  ancestorsOf,
  elementAt,
  partInside,
  selfAndAncestors,
  supports,
  treeOf,
  type View,
} from '../util/dom'
import { combine, createCleanupSlot, pathOf, whenAt, type Cleanup } from '../util/events'
import { FIXED_NOTCH_PX } from '../wheel/constants'
import { reachesNatively } from './exempt-elements'
import { ignoresWheel } from './options'
import { createScrollBudget } from './wheel-budget'
import type { WheelInput } from './wheel-input'

/** Events further apart than this are mouse wheel notches, or the start of a swipe. */
const GAP_MS = 20
/** Browsers stay latched until the wheel has been idle for up to this long. */
const LATCH_MS = 1600

export function capture(event: Event): void {
  event.preventDefault()
  event.stopPropagation()
}

/** The elements that are under the pointer, which differ from the event's path during a latch. */
export function pathUnder({ event, gap }: WheelInput): HTMLElement[] {
  const path = pathOf(event)
  if (!event.isTrusted || gap >= LATCH_MS || !path.length) return path
  // Hit-test in the target's own tree: the document cannot see into a closed shadow root.
  const hit = elementAt(treeOf(path[0]), event.clientX, event.clientY)
  return hit && hit !== path[0] ? selfAndAncestors(hit) : path
}

/** Whether the browser would scroll a root on the path that has `wheel={false}`. */
const wouldScrollRoot = ({ gesture }: WheelInput, path: HTMLElement[]): boolean =>
  path.some((node) => {
    const pager = pagerOf(node)
    return !!pager && ignoresWheel(pager) && canScroll(node, gesture.axis, gesture.direction)
  })

function scrollByScript(node: HTMLElement, { gesture: { axis }, delta, gap }: WheelInput): void {
  const isNotch = gap > GAP_MS && Math.abs(delta[axis]) >= FIXED_NOTCH_PX
  smoothScrollTo(node, axis, destinationOf(node, axis) + delta[axis], isNotch)
}

/** A wheel event that was not consumed by a paginator or by content inside one. */
export interface DocumentWheel {
  event: WheelEvent
  /** The vertical delta in px, positive downwards. */
  travel: number
  /** Whether the event follows a pause, as a notch or the first event of a swipe does. */
  followsGap: boolean
  /**
   * Each event is offered twice: at the document (false), then after all window listeners (true).
   */
  isAtWindow: boolean
  /** The elements under the pointer. */
  path: HTMLElement[]
}

/** Takes over wheel scrolling of the document, for a root that needs to control where it stops. */
export interface DocumentScrollHandler {
  /** The distance to where this handler would stop the document. The nearest one is asked first. */
  stopAhead?(direction: Direction): number | undefined
  /** Returns true to end the gesture, so that its remaining events are cancelled. */
  handleWheel(wheel: DocumentWheel): boolean
}

export interface WheelScrolling {
  /**
   * The latched element that the browser will scroll regardless, if the event is not cancelable.
   */
  forcedScrollTarget(wheelInput: WheelInput): HTMLElement | undefined
  /** Lets the event scroll `node`: natively if possible, and otherwise from script. */
  toContent(wheelInput: WheelInput, node: HTMLElement): void
  /** Offers the event to the document scroll handlers. Calls `onCaught` if one ends the gesture. */
  toDocument(
    wheelInput: WheelInput,
    documentHandlers: DocumentScrollHandler[],
    onCaught: () => void,
  ): void
  /**
   * Handles a gesture that a root has passed on at its first or last page. Where native scrolling
   * would keep the root from taking the wheel back, scrolls the ancestor from script.
   */
  release(wheelInput: WheelInput, root: HTMLElement): void
  /** Cancels an event after all of the site's listeners have run. */
  cancelLast(wheelInput: WheelInput): void
  stop: Cleanup
}

export function createWheelScrolling(view: View): WheelScrolling {
  const { document } = view
  const [atDocument, atWindow, releasing] = [
    createCleanupSlot(),
    createCleanupSlot(),
    createCleanupSlot(),
  ]
  // The element that the browser last scrolled natively.
  let latched: HTMLElement | undefined
  const spend = createScrollBudget()

  return {
    forcedScrollTarget({ event, gesture }) {
      if (event.cancelable || !event.isTrusted || !latched) return undefined
      return canScroll(latched, gesture.axis, gesture.direction) ? latched : undefined
    },

    toContent(wheelInput, node): void {
      const { event, gesture } = wheelInput
      // When the content reaches its end, the rest of the gesture must not chain to the root.
      const isAtLimit = event.isTrusted && !spend(wheelInput, node)
      if (isAtLimit || !canScroll(node, gesture.axis, gesture.direction)) return capture(event)
      const path = pathOf(event)
      const isReached =
        reachesNatively(path, node) && !wouldScrollRoot(wheelInput, partInside(path, node))
      if ((!event.cancelable && latched !== node) || !isReached) {
        capture(event)
        return scrollByScript(node, wheelInput)
      }
      latched = node
      // Stop the event at the document. React's handlers have run by then, and a smooth-scrolling
      // library that listens on the window must not receive it.
      const stopAtDocument = (): void => {
        event.stopPropagation()
        if (event.defaultPrevented) scrollByScript(node, wheelInput)
      }
      atDocument.put(whenAt(document, event, stopAtDocument))
    },

    toDocument(wheelInput, documentHandlers, onCaught) {
      const { event, gesture, delta, gap } = wheelInput
      if (event.cancelable) latched = document.scrollingElement as HTMLElement
      if (!documentHandlers.length || gesture.axis !== 'Y') return
      const rank = (documentHandler: DocumentScrollHandler): number =>
        documentHandler.stopAhead?.(gesture.direction) ?? Number.MAX_VALUE
      const nearestFirst = documentHandlers.sort((a, b) => rank(a) - rank(b))
      const wheel = {
        event,
        travel: delta.Y,
        followsGap: gap > GAP_MS,
        path: pathUnder(wheelInput),
      }
      const handleWheel = (isAtWindow: boolean): void => {
        if (
          nearestFirst.some((documentHandler) =>
            documentHandler.handleWheel({ ...wheel, isAtWindow }),
          )
        )
          onCaught()
      }
      atWindow.put(whenAt(view, event, () => handleWheel(true)))
      if (event.currentTarget === document) handleWheel(false)
      else atDocument.put(whenAt(document, event, () => handleWheel(false)))
    },

    release(wheelInput, root) {
      const { event, gesture } = wheelInput
      // Script has to scroll in three cases. Firefox reports a latched event as cancelable, but
      // scrolls even if it is cancelled. Horizontally, the root contains its overscroll, and
      // reaching the end of the outer scroller must not trigger back navigation. And a root with
      // `wheel={false}` must not scroll.
      const isByScript =
        gesture.axis === 'X' ||
        supports(view, 'mozInnerScreenX') ||
        wouldScrollRoot(wheelInput, pathOf(event))
      if (!isByScript || !event.isTrusted) return
      const scrollOuter = (): void => {
        const outer = ancestorsOf(root).find((node) =>
          canScroll(node, gesture.axis, gesture.direction),
        )
        if (event.defaultPrevented) return
        event.preventDefault()
        if (outer) scrollByScript(outer, wheelInput)
      }
      releasing.put(whenAt(view, event, scrollOuter))
    },

    cancelLast({ event }) {
      atWindow.put(whenAt(view, event, () => event.preventDefault()))
    },

    stop: combine(atDocument.clear, atWindow.clear, releasing.clear),
  }
}
