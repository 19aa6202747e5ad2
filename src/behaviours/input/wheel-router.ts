// Gives each wheel gesture in a window one owner, and each of its events to that owner.
import { hasRoom } from '../../layout/room'
import { signOf } from '../../layout/scroller'
import { destinationOf, glideTo } from '../../motion/glide'
import type { Pager } from '../../pager/types'
import { elementAt, lineageOf, treeOf, windowOf, type View } from '../../util/dom'
import { all, createSlot, listen, pathOf, whenAt, type Cleanup } from '../../util/events'
import { abs, sign } from '../../util/math'
import { entryOf, shared } from '../../util/shared'
import { FIXED_NOTCH_PX, NOTCH_PX } from '../../wheel/constants'
import { createWheelRecognizer } from '../../wheel/recognizer'
import { toPixels } from '../../wheel/sample'
import { isPinned } from './claims'
import {
  DOCUMENT,
  findOwner,
  isListening,
  NOBODY,
  offer,
  reachesNatively,
  travelOf,
  type Owner,
  type Stroke,
} from './wheel-owner'

/** Events further apart than this are notches, or the start of a swipe. */
const GAP_MS = 20
/** Browsers keep aiming a wheel at its first target until it has been still for up to this long. */
const LATCH_MS = 1600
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
  const { document } = view
  const recognize = createWheelRecognizer()
  const roots = new Map<HTMLElement, Pager>()
  const guards = new Set<Pager>()
  const [watching, atDocument, atWindow] = [createSlot(), createSlot(), createSlot()]
  let isBlocking: boolean | undefined

  // The current event: whether it still needs routing, and the time since the one before.
  let current: WheelEvent | undefined
  let isOpen = false
  let gap = Infinity
  let stroke: Stroke | undefined
  // The gesture's owner, the turns that it has asked for, and those that are used up.
  let owner = DOCUMENT
  let isSettled = false
  let asked = 0
  let spent = 0
  // What the browser last scrolled by itself, and goes on scrolling while the wheel is latched.
  let latched: Element | null = null
  let unheardUntil = 0

  const facingOf = ({ el }: Pager): number => (stroke?.delta.X ? signOf(el, 'X') : 1)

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
    gap = abs(event.timeStamp - (current?.timeStamp ?? -Infinity))
    current = event
    isOpen = !event.ctrlKey
    if (!isOpen) return
    if (asked && owner.kind !== 'pager') watch(guards.size > 0)

    const gesture = recognize(event)
    if (gesture !== stroke?.gesture) asked = spent = 0
    stroke = { gesture, delta: toPixels(event) }
    // Each beat of a roll looks for its owner again: the new page may be one that scrolls.
    const isNewBeat = asked > 0 && gesture.turns > asked && !/content|document/.test(owner.kind)
    isSettled = asked + spent > 0 && !isNewBeat
    asked = gesture.turns
    if (!isSettled) owner = Date.now() < unheardUntil ? NOBODY : DOCUMENT
    if (owner === NOBODY) isSettled = true

    if (isSettled && !/content|document|exempt/.test(owner.kind)) serve(event, stroke)
    else if (guards.size) atDocument.put(whenAt(document, event, () => route(event)))
  }

  function capture(event: WheelEvent): void {
    isOpen = false
    event.preventDefault()
    event.stopPropagation()
  }

  function turn(pager: Pager, now: Stroke): void {
    const { velocityThreshold, ignoreMomentum } = pager.settings
    // Momentum, which is most events, needs nothing more.
    if (ignoreMomentum && spent > 0 && spent >= asked) return
    const travel = travelOf(pager, now, facingOf(pager))
    const isOver = abs(travel) >= (velocityThreshold ?? NOTCH_PX)
    const byThreshold = isOver ? Math.max(1, asked) : 0
    const turns = velocityThreshold === null ? asked : byThreshold
    if (!travel || !(ignoreMomentum ? turns > spent : isOver)) return
    // A turn that a lock refuses is used up too: its momentum must not page later.
    spent = turns
    // The owner may have been unmounted since the gesture began.
    if (pager.running && pager.mayTurn()) pager.step(sign(travel), 'wheel')
  }

  function scrollContent(event: WheelEvent, node: HTMLElement, { gesture, delta }: Stroke): void {
    const { axis, direction } = gesture
    const scrollByScript = (): void => {
      const isNotch = gap > GAP_MS && abs(delta[axis]) >= FIXED_NOTCH_PX
      glideTo(node, axis, destinationOf(node, axis) + delta[axis], isNotch)
    }
    const isStuckElsewhere = !event.cancelable && latched !== node
    // Content that has reached its end must not hand the rest of the gesture on to the root.
    if (!hasRoom(node, axis, direction)) capture(event)
    else if (isStuckElsewhere || !reachesNatively(pathOf(event), node)) {
      capture(event)
      scrollByScript()
    } else {
      latched = node
      // React's handlers have heard it by then. A smooth-scrolling library on the window must not.
      const keep = (): void => {
        event.stopPropagation()
        if (event.defaultPrevented) scrollByScript()
      }
      atDocument.put(whenAt(document, event, keep))
    }
  }

  /** Lets each root that the document may carry past step in, the nearest pin first. */
  function steer(event: WheelEvent, { gesture, delta }: Stroke, isLastCall: boolean): void {
    if (gesture.axis !== 'Y') return
    const rank = (pager: Pager): number => {
      const ahead = (pager.parts.berth?.distance() ?? 0) * gesture.direction
      return isPinned(pager) && ahead > 0 ? ahead : Number.MAX_VALUE
    }
    const wheel = {
      event,
      travel: delta.Y,
      followsGap: gap > GAP_MS,
      isLastCall,
      path: pathUnder(event),
    }
    const nearestFirst = [...guards].sort((a, b) => rank(a) - rank(b))
    if (nearestFirst.some(({ parts }) => parts.berth?.steer(wheel))) owner = NOBODY
  }

  function offerToGuards(event: WheelEvent, now: Stroke): void {
    atWindow.put(whenAt(view, event, () => steer(event, now, true)))
    if (event.currentTarget === document) steer(event, now, false)
    else atDocument.put(whenAt(document, event, () => steer(event, now, false)))
  }

  function serve(event: WheelEvent, now: Stroke): void {
    switch (owner.kind) {
      case 'pager':
        if (!owner.pager.settings.isEnabled) return
        capture(event)
        return turn(owner.pager, now)
      case 'berth':
        capture(event)
        if (asked > spent) owner.pager.parts.berth?.enter(now.gesture.direction)
        spent = asked
        return
      case 'content':
        return scrollContent(event, owner.node, now)
      case 'exempt':
        return atWindow.put(whenAt(view, event, () => event.preventDefault()))
      case 'nobody':
        return capture(event)
      case 'document':
        if (guards.size) offerToGuards(event, now)
    }
  }

  /** What is under the pointer now. A latched event still names what was there at first. */
  function pathUnder(event: WheelEvent): HTMLElement[] {
    const mayBeLatched = event.isTrusted && gap < LATCH_MS
    const path = pathOf(event)
    // A closed shadow root hides from the document what its own listeners see.
    const tree = path.length ? treeOf(path[0]) : document
    const hit = mayBeLatched ? elementAt(tree, event.clientX, event.clientY) : null
    return hit && hit !== path[0] ? lineageOf(hit) : path
  }

  /** The scroller that the browser is going to move for an event that cannot be cancelled. */
  function inevitable(
    event: WheelEvent,
    path: HTMLElement[],
    { gesture }: Stroke,
  ): Owner | undefined {
    if (event.cancelable || !event.isTrusted || !latched) return undefined
    if (!hasRoom(latched, gesture.axis, gesture.direction)) return undefined
    if (latched === document.scrollingElement) return DOCUMENT
    return path.includes(latched as HTMLElement)
      ? { kind: 'content', node: latched as HTMLElement }
      : undefined
  }

  function standIn(path: HTMLElement[], now: Stroke): Owner | undefined {
    const { axis } = now.gesture
    for (const pager of guards) {
      const isOutside = !path.includes(pager.el)
      if (!isOutside || !isListening(pager, axis) || !pager.parts.berth?.standsFor(path, axis))
        continue
      const found = offer(pager, now, facingOf(pager), [])
      if (found) return found
    }
    return undefined
  }

  /**
   * Chromium lets no event of a sequence be cancelled once its first one was not, and the first
   * pixel or two may well point along the wrong axis.
   */
  function cancelDoubtful(
    event: WheelEvent,
    path: HTMLElement[],
    { gesture, delta }: Stroke,
  ): void {
    const isAcross = (node: HTMLElement): boolean => {
      const pager = roots.get(node)
      return !!pager && pager.axis !== gesture.axis && isListening(pager, gesture.axis)
    }
    if (!asked && abs(delta[gesture.axis]) < NOTCH_PX && path.some(isAcross)) event.preventDefault()
  }

  function route(event: WheelEvent): void {
    // A detached root has no window above it.
    if (event !== current) observe(event)
    if (!isOpen || !stroke) return
    isOpen = false
    if (!isSettled && !event.defaultPrevented) {
      const path = pathUnder(event)
      const found = findOwner(path, stroke, (node) => roots.get(node), facingOf)
      owner = inevitable(event, path, stroke) ?? found ?? standIn(path, stroke) ?? DOCUMENT
      if (/pager|berth/.test(owner.kind)) watch(true)
      else cancelDoubtful(event, path, stroke)
    }
    if (event.cancelable && owner === DOCUMENT) latched = document.scrollingElement
    if (!event.defaultPrevented) serve(event, stroke)
  }

  watch(false)
  return {
    add(pager) {
      const { el } = pager
      roots.set(el, pager)
      return all(listen(el, 'wheel', route, { passive: false }), () => {
        roots.delete(el)
        if (roots.size) return
        for (const slot of [watching, atDocument, atWindow]) slot.clear()
        onEmpty()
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
