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
import { pagingAxisOf, screenGestureOf, runsAlong, travelOf, type WheelInput } from './wheel-input'

/** A gesture that begins this soon after one that we could not hear is the rest of that. */
const UNHEARD_MS = 300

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
  let isOpen = false
  // The gesture's owner, with none for the document, and the axis whose deltas count for it.
  let owner: Owner | undefined
  let axis: Axis = 'Y'
  // Whether the rest of the gesture does nothing, and whether its owner stands.
  let isUsedUp = false
  let isSettled = false
  // The turns that it has asked for, and those that are used up.
  let asked = 0
  let spent = 0
  let unheardUntil = 0

  /** Such an owner takes its events before the page's own listeners hear them. */
  const isCapturing = (): boolean =>
    isUsedUp || (owner !== undefined && !owner.claim.content && !owner.isExempt)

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
    isOpen = !event.ctrlKey
    if (!isOpen) return
    if (asked && !isCapturing()) watch(documentHandlers.size > 0)

    const gesture = recognize(event)
    if (gesture !== wheelInput?.gesture) asked = spent = 0
    const gap = Math.abs(event.timeStamp - (wheelInput?.event.timeStamp ?? -Infinity))
    wheelInput = { event, gesture, gap, delta: toPixels(event) }
    // Each beat of a roll looks for its owner again: the new page may be one that scrolls.
    const isNewBeat = asked > 0 && gesture.turns > asked && isCapturing()
    isSettled = asked + spent > 0 && !isNewBeat
    asked = gesture.turns
    if (!isSettled) {
      owner = undefined
      isUsedUp = Date.now() < unheardUntil
    }

    if (isCapturing()) deliver(wheelInput)
    else if (documentHandlers.size) routing.put(whenAt(view.document, event, () => route(event)))
  }

  function step(claimed: Owner, now: WheelInput): void {
    const { pager, gesture } = claimed
    const velocityThreshold = thresholdOf(pager, 'velocityThreshold')
    const ignoreMomentum = ignoresMomentum(pager)
    // Momentum, which is most events, needs nothing more.
    if (ignoreMomentum && spent > 0 && spent >= asked) return
    const travel = travelOf(pager, now, axis)
    const isOver = Math.abs(travel) >= (velocityThreshold ?? NOTCH_PX)
    const byThreshold = isOver ? Math.max(1, asked) : 0
    const turns = velocityThreshold === null ? asked : byThreshold
    if (!travel || !(ignoreMomentum ? turns > spent : isOver)) return
    // A turn that a lock refuses is used up too: its momentum must not page later.
    spent = turns
    performClaim({ ...claimed, gesture: { ...gesture, direction: directionOf(travel) } })
  }

  /** The pagers on a path that read the wheel on the gesture's axis. */
  const listenersOn = (path: HTMLElement[], { gesture }: WheelInput): InternalPager[] =>
    path
      .flatMap((node) => pagerOf(node) ?? [])
      .filter((pager) => sourceOf(pager, 'wheel', gesture.axis))

  function toDocument(now: WheelInput): void {
    // Only the browser can pan a zoomed page, so script must not scroll in its place.
    if (isZoomed(view.document.documentElement)) return
    scrolling.toDocument(now, [...documentHandlers], () => (isUsedUp = true))
    const released = listenersOn(pathOf(now.event), now).findLast((each) => runsAlong(each, now))
    if (released) scrolling.release(now, released.el)
  }

  function deliver(now: WheelInput): void {
    isOpen = false
    if (isUsedUp) capture(now.event)
    else if (!owner) toDocument(now)
    else if (owner.claim.content) scrolling.toContent(now, owner.claim.content)
    else if (owner.isExempt) {
      // The root around what is exempt must not scroll.
      if (isScroller(owner.pager.el, now.gesture.axis)) scrolling.cancelLast(now)
    } else if (owner.pager.settings.isEnabled) {
      capture(now.event)
      step(owner, now)
    }
  }

  /**
   * Chromium lets no event of a sequence be cancelled once its first one was not, and the first
   * pixel or two may well point along the wrong axis.
   */
  function isDoubtful(now: WheelInput, path: HTMLElement[]): boolean {
    const { gesture, delta } = now
    if (asked || Math.abs(delta[gesture.axis]) >= NOTCH_PX) return false
    return listenersOn(path, now).some((pager) => pager.axis !== gesture.axis)
  }

  function choose(now: WheelInput, path: HTMLElement[]): void {
    const latched = scrolling.inevitable(now)
    if (latched && latched === view.document.scrollingElement) return
    owner = findOwner(screenGestureOf(now, path))
    if (!owner) return
    axis = pagingAxisOf(owner.pager, now)
    if (latched && path.includes(latched)) owner = { ...owner, claim: { content: latched } }
  }

  function route(event: WheelEvent): void {
    // A detached root has no window above it.
    if (event !== wheelInput?.event) observe(event)
    if (!isOpen || !wheelInput) return
    isOpen = false
    if (event.defaultPrevented) return
    if (!isSettled) {
      const path = pathUnder(wheelInput)
      choose(wheelInput, path)
      if (isCapturing()) watch(true)
      else if (isDoubtful(wheelInput, path)) return event.preventDefault()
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
      unheardUntil = Date.now() + UNHEARD_MS
    },
  }
}
