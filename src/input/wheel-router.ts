// Gives each wheel gesture in a window one owner, and each of its events to that owner.
import { isScroller } from '../layout/scrollable-content'
import { pagerOf } from '../pager/registry'
import { sourceOf } from '../pager/rules'
import type { InternalPager } from '../pager/internal'
import { directionOf, type Axis } from '../util/axis'
import { windowOf, type View } from '../util/dom'
import { addTo, combine, createSlot, listen, pathOf, whenAt, type Cleanup } from '../util/events'
import { entryOf, shared } from '../util/shared'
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

/** A gesture that begins this soon after one that we could not hear is the rest of that. */
const IFRAME_TAIL_MS = 300

export interface WheelRouter {
  /** Takes a root in, and returns the function that lets it go. */
  add(pager: InternalPager): Cleanup
  /** Has the gestures outside all roots routed too, and offers a guide those that are the document's. */
  addDocumentHandler(documentHandler: DocumentScrollHandler): Cleanup
  /** Notes a gesture that went to a frame, whose last events may yet come out from under it. */
  noteUnheard(): void
}

/** The one router of a root's window, shared by separately bundled copies of the package. */
export function routerOf(el: HTMLElement): WheelRouter {
  const view = windowOf(el)
  const routers = shared('routers', () => new WeakMap<View, WheelRouter>())
  return entryOf(routers, view, () => createRouter(view, () => routers.delete(view)))
}

function createRouter(view: View, onEmpty: () => void): WheelRouter {
  const recognize = createWheelRecognizer()
  const scrolling = createWheelScrolling(view)
  const roots = new Set<InternalPager>()
  const documentHandlers = new Set<DocumentScrollHandler>()
  const [watching, routing] = [createSlot(), createSlot()]
  let isBlocking: boolean | undefined

  // The latest event, and whether it has yet to be routed.
  let wheelInput: WheelInput | undefined
  let needsRouting = false
  // The gesture's owner, with none for the document, and the axis whose deltas count for it.
  let owner: Owner | undefined
  let axis: Axis = 'Y'
  // Whether the rest of the gesture does nothing, and whether its owner stands.
  let swallowsGesture = false
  let isOwnerFinal = false
  // The turns that it has asked for, and those that are used up.
  let requestedTurns = 0
  let handledTurns = 0
  let swallowUntil = 0

  /** Such an owner takes its events before the page's own listeners hear them. */
  const isCapturing = (): boolean =>
    swallowsGesture || (owner !== undefined && !owner.claim.content && !owner.isExempt)

  /**
   * Every wheel event in the window is read, so that a gesture that began outside a paginator
   * stays outside. The listener holds up the browser's scrolling only where it may have to cancel.
   * It changes as seldom as it can: each change repaints the page.
   */
  function watch(blocks: boolean): void {
    if (blocks === isBlocking) return
    isBlocking = blocks
    watching.clear()
    watching.put(listen(view, 'wheel', observe, { capture: true, passive: !blocks }))
  }

  function observe(event: WheelEvent): void {
    needsRouting = !event.ctrlKey
    if (!needsRouting) return
    if (requestedTurns && !isCapturing()) watch(documentHandlers.size > 0)

    const gesture = recognize(event)
    if (gesture !== wheelInput?.gesture) requestedTurns = handledTurns = 0
    const gap = Math.abs(event.timeStamp - (wheelInput?.event.timeStamp ?? -Infinity))
    wheelInput = { event, gesture, gap, delta: toPixels(event) }
    // Each beat of a roll looks for its owner again: the new page may be one that scrolls.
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

  function step(claimed: Owner, current: WheelInput): void {
    const { pager, gesture } = claimed
    const velocityThreshold = thresholdOf(pager, 'velocityThreshold')
    const ignoreMomentum = ignoresMomentum(pager)
    // Momentum, which is most events, needs nothing more.
    if (ignoreMomentum && handledTurns > 0 && handledTurns >= requestedTurns) return
    const travel = travelOf(pager, current, axis)
    const isOverThreshold = Math.abs(travel) >= (velocityThreshold ?? NOTCH_PX)
    const byThreshold = isOverThreshold ? Math.max(1, requestedTurns) : 0
    const turns = velocityThreshold === null ? requestedTurns : byThreshold
    if (!travel || !(ignoreMomentum ? turns > handledTurns : isOverThreshold)) return
    // A turn that a lock refuses is used up too: its momentum must not page later.
    handledTurns = turns
    performClaim({ ...claimed, gesture: { ...gesture, direction: directionOf(travel) } })
  }

  /** The pagers on a path that read the wheel on the gesture's axis. */
  const wheelPagersOn = (path: HTMLElement[], { gesture }: WheelInput): InternalPager[] =>
    path
      .flatMap((node) => pagerOf(node) ?? [])
      .filter((pager) => sourceOf(pager, 'wheel', gesture.axis))

  function toDocument(current: WheelInput): void {
    // Only the browser can pan a zoomed page, so script must not scroll in its place.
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
      // The root around what is exempt must not scroll.
      if (isScroller(owner.pager.el, current.gesture.axis)) scrolling.cancelLast(current)
    } else if (owner.pager.settings.isEnabled) {
      capture(current.event)
      step(owner, current)
    }
  }

  /**
   * Chromium lets no event of a sequence be cancelled once its first one was not, and the first
   * pixel or two may well point along the wrong axis.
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
    // A detached root has no window above it.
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
    noteUnheard() {
      swallowUntil = Date.now() + IFRAME_TAIL_MS
    },
  }
}
