/**
 * Gets a gesture that turns no page to the content or the document that it belongs to.
 *
 * Once a browser has scrolled something by the wheel, it stays latched to that for a while: later
 * events name the old target, and cannot be cancelled. Script scrolls where that would go wrong.
 */
import { canScroll } from '../layout/scrollable-content'
import { destinationOf, smoothScrollTo } from '../motion/smooth-scroll'
import type { Direction } from '../util/axis'
import { ancestorsOf, elementAt, selfAndAncestors, supports, treeOf, type View } from '../util/dom'
import { combine, createSlot, pathOf, whenAt, type Cleanup } from '../util/events'
import { FIXED_NOTCH_PX } from '../wheel/constants'
import { reachesNatively } from './exempt-elements'
import { createScrollBudget } from './wheel-budget'
import type { WheelInput } from './wheel-input'

/** Events further apart than this are notches, or the start of a swipe. */
const GAP_MS = 20
/** A latch lasts until the wheel has been still for up to this long. */
const LATCH_MS = 1600

export function capture(event: Event): void {
  event.preventDefault()
  event.stopPropagation()
}

/** What is under the pointer now, whatever target the event names. */
export function pathUnder({ event, gap }: WheelInput): HTMLElement[] {
  const path = pathOf(event)
  if (!event.isTrusted || gap >= LATCH_MS || !path.length) return path
  // A closed shadow root hides from the document what its own listeners see.
  const hit = elementAt(treeOf(path[0]), event.clientX, event.clientY)
  return hit && hit !== path[0] ? selfAndAncestors(hit) : path
}

function scrollByScript(node: HTMLElement, { gesture: { axis }, delta, gap }: WheelInput): void {
  const isNotch = gap > GAP_MS && Math.abs(delta[axis]) >= FIXED_NOTCH_PX
  smoothScrollTo(node, axis, destinationOf(node, axis) + delta[axis], isNotch)
}

/** A wheel event that no paginator and no content inside one has taken. */
export interface DocumentWheel {
  event: WheelEvent
  /** Its pixels down the screen. */
  travel: number
  /** Whether it follows a gap, as a notch and the first event of a swipe do. */
  followsGap: boolean
  /** Each event is offered twice: at the document, and after all listeners on the window. */
  isLastCall: boolean
  /** The elements under the pointer. */
  path: HTMLElement[]
}

/** Scrolls the document in the browser's stead, where a root in it needs that. */
export interface DocumentScrollHandler {
  /** How far ahead it would stop the document. The nearest is asked first. */
  stopAhead?(direction: Direction): number | undefined
  /** Returns true if the gesture ends here. */
  handleWheel(wheel: DocumentWheel): boolean
}

export interface WheelScrolling {
  /** What the browser is going to scroll in any case, for an event that cannot be cancelled. */
  forcedScrollTarget(wheelInput: WheelInput): HTMLElement | undefined
  toContent(wheelInput: WheelInput, node: HTMLElement): void
  /** `onCaught` is called if a guide ends the gesture. */
  toDocument(
    wheelInput: WheelInput,
    documentHandlers: DocumentScrollHandler[],
    onCaught: () => void,
  ): void
  /** For a gesture that a root has let go at its end, and may want back. */
  release(wheelInput: WheelInput, root: HTMLElement): void
  /** Cancels an event once all of the page's listeners have had it. */
  cancelLast(wheelInput: WheelInput): void
  stop: Cleanup
}

export function createWheelScrolling(view: View): WheelScrolling {
  const { document } = view
  const [atDocument, atWindow, releasing] = [createSlot(), createSlot(), createSlot()]
  // What the browser last scrolled by itself.
  let latched: HTMLElement | undefined
  const spend = createScrollBudget()

  return {
    forcedScrollTarget({ event, gesture }) {
      if (event.cancelable || !event.isTrusted || !latched) return undefined
      return canScroll(latched, gesture.axis, gesture.direction) ? latched : undefined
    },

    toContent(wheelInput, node): void {
      const { event, gesture } = wheelInput
      // Content that has reached its end must not hand the rest of the gesture on to the root.
      const isAtLimit = event.isTrusted && !spend(wheelInput, node)
      if (isAtLimit || !canScroll(node, gesture.axis, gesture.direction)) return capture(event)
      if ((!event.cancelable && latched !== node) || !reachesNatively(pathOf(event), node)) {
        capture(event)
        return scrollByScript(node, wheelInput)
      }
      latched = node
      // React's handlers have heard it by then. A smooth-scrolling library on the window must not.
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
      const handleWheel = (isLastCall: boolean): void => {
        if (
          nearestFirst.some((documentHandler) =>
            documentHandler.handleWheel({ ...wheel, isLastCall }),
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
      // Firefox says that a latched event can be cancelled, and then scrolls all the same. Sideways,
      // a root contains its overscroll, and the end of what scrolls outside must not become Back.
      const isByScript = gesture.axis === 'X' || supports(view, 'mozInnerScreenX')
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
