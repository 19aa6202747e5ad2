// Gives each wheel gesture in a window one owner, and each of its events to that owner.
import type { Pager } from '../pager/types'
import { windowOf, type View } from '../util/dom'
import { all, createSlot, listen, pathOf, whenAt, type Cleanup } from '../util/events'
import { abs, max, sign } from '../util/math'
import { entryOf, shared } from '../util/shared'
import { NOTCH_PX } from '../wheel/constants'
import { createWheelRecognizer } from '../wheel/recognizer'
import { toPixels } from '../wheel/sample'
import {
  DOCUMENT,
  findOwner,
  findStandIn,
  isListening,
  NOBODY,
  runsAlong,
  travelOf,
  type Stroke,
} from './wheel-stroke'
import { capture, createWheelScrolling, pathUnder } from './wheel-scrolling'

/** A gesture that begins this soon after one that we could not hear is the rest of that. */
const UNHEARD_MS = 300

export interface WheelRouter {
  /** Takes a root in, and returns the function that lets it go. */
  add(pager: Pager): Cleanup
  /** Lets a pager with a berth hear the gestures outside its root too. */
  guard(pager: Pager): Cleanup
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
  const roots = new Map<HTMLElement, Pager>()
  const guards = new Set<Pager>()
  const [watching, routing] = [createSlot(), createSlot()]
  let isBlocking: boolean | undefined

  // The latest event, and whether it has yet to be routed.
  let stroke: Stroke | undefined
  let isOpen = false
  // The gesture's owner, the turns that it has asked for, and those that are used up.
  let owner = DOCUMENT
  let isSettled = false
  let asked = 0
  let spent = 0
  let unheardUntil = 0

  /** Such an owner takes its events before the page's own listeners hear them. */
  const isCapturing = (): boolean =>
    owner.kind === 'pager' || owner.kind === 'berth' || owner === NOBODY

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
    if (asked && !isCapturing()) watch(guards.size > 0)

    const gesture = recognize(event)
    if (gesture !== stroke?.gesture) asked = spent = 0
    const gap = abs(event.timeStamp - (stroke?.event.timeStamp ?? -Infinity))
    stroke = { event, gesture, gap, delta: toPixels(event) }
    // Each beat of a roll looks for its owner again: the new page may be one that scrolls.
    const isNewBeat = asked > 0 && gesture.turns > asked && isCapturing()
    isSettled = asked + spent > 0 && !isNewBeat
    asked = gesture.turns
    if (!isSettled) owner = Date.now() < unheardUntil ? NOBODY : DOCUMENT

    if (isCapturing()) serve(stroke)
    else if (guards.size) routing.put(whenAt(view.document, event, () => route(event)))
  }

  function turn(pager: Pager, now: Stroke): void {
    const { velocityThreshold, ignoreMomentum } = pager.settings
    // Momentum, which is most events, needs nothing more.
    if (ignoreMomentum && spent > 0 && spent >= asked) return
    const travel = travelOf(pager, now)
    const isOver = abs(travel) >= (velocityThreshold ?? NOTCH_PX)
    const byThreshold = isOver ? max(1, asked) : 0
    const turns = velocityThreshold === null ? asked : byThreshold
    if (!travel || !(ignoreMomentum ? turns > spent : isOver)) return
    // A turn that a lock refuses is used up too: its momentum must not page later.
    spent = turns
    // The owner may have been unmounted since the gesture began.
    if (pager.running && pager.mayTurn()) pager.step(sign(travel), 'wheel')
  }

  function serveDocument(now: Stroke): void {
    scrolling.toDocument(now, [...guards], () => (owner = NOBODY))
    const hasLetGo = (node: HTMLElement): boolean => {
      const pager = roots.get(node)
      return !!pager && isListening(pager, now.gesture.axis) && runsAlong(pager, now)
    }
    const root = pathOf(now.event).findLast(hasLetGo)
    if (root) scrolling.release(now, root)
  }

  function serve(now: Stroke): void {
    isOpen = false
    switch (owner.kind) {
      case 'pager':
        if (!owner.pager.settings.isEnabled) return
        capture(now.event)
        return turn(owner.pager, now)
      case 'berth':
        capture(now.event)
        if (asked > spent) owner.pager.parts.berth?.enter(now.gesture.direction)
        spent = asked
        return
      case 'nobody':
        return capture(now.event)
      case 'content':
        return scrolling.toContent(now, owner.node)
      case 'exempt':
        return scrolling.cancelLast(now)
      case 'document':
        return serveDocument(now)
    }
  }

  /**
   * Chromium lets no event of a sequence be cancelled once its first one was not, and the first
   * pixel or two may well point along the wrong axis.
   */
  function isDoubtful({ gesture, delta }: Stroke, path: HTMLElement[]): boolean {
    const isAcross = (node: HTMLElement): boolean => {
      const pager = roots.get(node)
      return !!pager && pager.axis !== gesture.axis && isListening(pager, gesture.axis)
    }
    return !asked && abs(delta[gesture.axis]) < NOTCH_PX && path.some(isAcross)
  }

  function route(event: WheelEvent): void {
    // A detached root has no window above it.
    if (event !== stroke?.event) observe(event)
    if (!isOpen || !stroke) return
    isOpen = false
    if (event.defaultPrevented) return
    if (!isSettled) {
      const path = pathUnder(stroke)
      owner =
        scrolling.inevitable(stroke, path) ??
        findOwner(path, stroke, roots) ??
        findStandIn(path, stroke, guards) ??
        DOCUMENT
      if (isCapturing()) watch(true)
      else if (isDoubtful(stroke, path)) return event.preventDefault()
    }
    serve(stroke)
  }

  watch(false)
  return {
    add(pager) {
      const { el } = pager
      roots.set(el, pager)
      return all(listen(el, 'wheel', route, { passive: false }), () => {
        roots.delete(el)
        if (!roots.size) all(watching.clear, routing.clear, scrolling.stop, onEmpty)()
      })
    },
    guard(pager) {
      guards.add(pager)
      watch(true)
      return () => guards.delete(pager)
    },
    noteUnheard() {
      unheardUntil = Date.now() + UNHEARD_MS
    },
  }
}
