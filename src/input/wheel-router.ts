// Routes all wheel events in a window. The recogniser (src/wheel) groups them into gestures, each
// gesture gets one owner (owner.ts), and each event goes to the owner of its gesture.
//
// An event is seen twice: by `observe` in the capture phase at the window, and by `route` when it
// bubbles to a root or to the document.
import { isScroller } from '../layout/scrollable-content'
import { pagerOf } from '../pager/registry'
import { scrollerOf } from '../pager/pages'
import { sourceOf } from '../pager/rules'
import type { InternalPager } from '../pager/internal'
import { directionOf, type Axis } from '../util/axis'
import { windowOf, type View } from '../util/dom'
import {
  addTo,
  combine,
  createCleanupSlot,
  listen,
  pathOf,
  whenAt,
  type Cleanup,
} from '../util/events'
import { getOrCreate, shared } from '../util/shared'
import { isZoomed } from '../util/zoom'
import { NOTCH_PX } from '../wheel/constants'
import { createWheelRecognizer } from '../wheel/recognizer'
import { toPixels } from '../wheel/sample'
import { ignoresMomentum, thresholdOf } from './options'
import { findOwner, performClaim, type Owner } from './owner'
import {
  capture,
  createWheelScrolling,
  pathUnder,
  type DocumentScrollHandler,
} from './wheel-scrolling'
import {
  pagingAxisOf,
  screenGestureOf,
  isAlongPagingAxis,
  travelOf,
  type WheelInput,
} from './wheel-input'

/** A gesture that begins this soon after one that went to an iframe is treated as its remainder. */
const IFRAME_TAIL_MS = 300

export interface WheelRouter {
  /** Registers a root, and returns a function that unregisters it. */
  add(pager: InternalPager): Cleanup
  /**
   * Also routes gestures outside all roots, and offers the handler those that scroll the document.
   */
  addDocumentHandler(documentHandler: DocumentScrollHandler): Cleanup
  /**
   * Records that a gesture went to an iframe, whose wheel events this window does not receive. Its
   * last events may still arrive here once the iframe has moved from under the pointer.
   */
  noteGestureInFrame(): void
}

/** The router of a root's window. Separately bundled copies of the package share it. */
export function routerOf(el: HTMLElement): WheelRouter {
  const view = windowOf(el)
  const routers = shared('routers', () => new WeakMap<View, WheelRouter>())
  return getOrCreate(routers, view, () => createRouter(view, () => routers.delete(view)))
}

function createRouter(view: View, onEmpty: () => void): WheelRouter {
  const recognize = createWheelRecognizer()
  const scrolling = createWheelScrolling(view)
  const roots = new Set<InternalPager>()
  const documentHandlers = new Set<DocumentScrollHandler>()
  const [watching, routing] = [createCleanupSlot(), createCleanupSlot()]
  let isBlocking: boolean | undefined

  // The latest event, and whether it has yet to be routed.
  let wheelInput: WheelInput | undefined
  let needsRouting = false
  // The gesture's owner (undefined for the document), and the axis whose deltas turn its pages.
  let owner: Owner | undefined
  let axis: Axis = 'Y'
  // Whether the rest of the gesture is cancelled and ignored.
  let swallowsGesture = false
  // Whether later events keep the current owner, instead of searching for one again.
  let isOwnerFinal = false
  // How many page turns the gesture has requested, and how many of those have been handled.
  let requestedTurns = 0
  let handledTurns = 0
  let swallowUntil = 0

  /** Whether events are consumed in the capture phase, before the site's listeners get them. */
  const isCapturing = (): boolean =>
    swallowsGesture || (owner !== undefined && !owner.claim.content && !owner.isExempt)

  /**
   * Listens to every wheel event in the window, so that a gesture that began outside a paginator is
   * not taken over by one. The listener is non-passive (`blocks`), which delays native scrolling,
   * only when it may have to cancel events. It is replaced as rarely as possible, because each
   * change repaints the document.
   */
  function watch(blocks: boolean): void {
    if (blocks === isBlocking) return
    isBlocking = blocks
    watching.clear()
    watching.put(listen(view, 'wheel', observe, { capture: true, passive: !blocks }))
  }

  function observe(event: WheelEvent): void {
    // Ctrl+wheel, which is also how a touchpad pinch is reported, zooms.
    needsRouting = !event.ctrlKey
    if (!needsRouting) return
    if (requestedTurns && !isCapturing()) watch(documentHandlers.size > 0)

    const gesture = recognize(event)
    if (gesture !== wheelInput?.gesture) requestedTurns = handledTurns = 0
    const gap = Math.abs(event.timeStamp - (wheelInput?.event.timeStamp ?? -Infinity))
    wheelInput = { event, gesture, gap, delta: toPixels(event) }
    // When a continuously rolled wheel requests another turn, search for the owner again: the new
    // page may have scrollable content.
    const isNewBeat = requestedTurns > 0 && gesture.turns > requestedTurns && isCapturing()
    isOwnerFinal = requestedTurns + handledTurns > 0 && !isNewBeat
    requestedTurns = gesture.turns
    if (!isOwnerFinal) {
      owner = undefined
      swallowsGesture = Date.now() < swallowUntil
    }

    if (isCapturing()) deliver(wheelInput)
    else if (documentHandlers.size) routing.put(whenAt(view.document, event, () => route(event)))
  }

  /** Performs the owner's claim if this event calls for another page turn. */
  function step(claimed: Owner, current: WheelInput): void {
    const { pager, gesture } = claimed
    const velocityThreshold = thresholdOf(pager, 'velocityThreshold')
    const ignoreMomentum = ignoresMomentum(pager)
    // Most events are the momentum of a turn that has already been handled.
    if (ignoreMomentum && handledTurns > 0 && handledTurns >= requestedTurns) return
    const travel = travelOf(pager, current, axis)
    const isOverThreshold = Math.abs(travel) >= (velocityThreshold ?? NOTCH_PX)
    const byThreshold = isOverThreshold ? Math.max(1, requestedTurns) : 0
    const turns = velocityThreshold === null ? requestedTurns : byThreshold
    if (!travel || !(ignoreMomentum ? turns > handledTurns : isOverThreshold)) return
    // Count the turn even if a locked paginator refuses it, so that its momentum cannot turn the
    // page later.
    handledTurns = turns
    performClaim({ ...claimed, gesture: { ...gesture, direction: directionOf(travel) } })
  }

  /** The pagers on a path that handle the wheel on the gesture's axis. */
  const wheelPagersOn = (path: HTMLElement[], { gesture }: WheelInput): InternalPager[] =>
    path
      .flatMap((node) => pagerOf(node) ?? [])
      .filter((pager) => sourceOf(pager, 'wheel', gesture.axis))

  function toDocument(current: WheelInput): void {
    // Only the browser can pan a pinch-zoomed document, so script must not scroll instead.
    if (isZoomed(view.document.documentElement)) return
    scrolling.toDocument(current, [...documentHandlers], () => (swallowsGesture = true))
    const released = wheelPagersOn(pathOf(current.event), current).findLast((each) =>
      isAlongPagingAxis(each, current),
    )
    if (released) scrolling.release(current, released.el)
  }

  function deliver(current: WheelInput): void {
    needsRouting = false
    if (swallowsGesture) capture(current.event)
    else if (!owner) toDocument(current)
    else if (owner.claim.content) scrolling.toContent(current, owner.claim.content)
    else if (owner.isExempt) {
      // The root around an exempt element must not scroll natively.
      if (isScroller(scrollerOf(owner.pager), current.gesture.axis)) scrolling.cancelLast(current)
    } else if (owner.pager.settings.isEnabled) {
      capture(current.event)
      step(owner, current)
    }
  }

  /**
   * Whether the gesture is still too small to show its axis, over a pager on the other axis. Such
   * an event is cancelled as a precaution: if the first event of a sequence is not cancelled,
   * Chromium makes the rest non-cancelable, and the first pixel or two are often on the wrong axis.
   */
  function isAxisUncertain(current: WheelInput, path: HTMLElement[]): boolean {
    const { gesture, delta } = current
    if (requestedTurns || Math.abs(delta[gesture.axis]) >= NOTCH_PX) return false
    return wheelPagersOn(path, current).some((pager) => pager.axis !== gesture.axis)
  }

  function chooseOwner(current: WheelInput, path: HTMLElement[]): void {
    const latched = scrolling.forcedScrollTarget(current)
    if (latched && latched === view.document.scrollingElement) return
    owner = findOwner(screenGestureOf(current, path))
    if (!owner) return
    axis = pagingAxisOf(owner.pager, current)
    if (latched && path.includes(latched)) owner = { ...owner, claim: { content: latched } }
  }

  function route(event: WheelEvent): void {
    // Events on a detached root do not pass through the window, so `observe` has not run for them.
    if (event !== wheelInput?.event) observe(event)
    if (!needsRouting || !wheelInput) return
    needsRouting = false
    if (event.defaultPrevented) return
    if (!isOwnerFinal) {
      const path = pathUnder(wheelInput)
      chooseOwner(wheelInput, path)
      if (isCapturing()) watch(true)
      else if (isAxisUncertain(wheelInput, path)) return event.preventDefault()
    }
    deliver(wheelInput)
  }

  watch(false)
  return {
    add(pager) {
      return combine(
        listen(pager.el, 'wheel', route, { passive: false }),
        addTo(roots, pager),
        () => {
          if (!roots.size) combine(watching.clear, routing.clear, scrolling.stop, onEmpty)()
        },
      )
    },
    addDocumentHandler(documentHandler) {
      watch(true)
      return addTo(documentHandlers, documentHandler)
    },
    noteGestureInFrame() {
      swallowUntil = Date.now() + IFRAME_TAIL_MS
    },
  }
}
