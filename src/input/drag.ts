// Handles mouse and pen drags through pointer events. Touch drags are handled by touch.ts.
import { declareOptions, within } from '../pager/check'
import { start } from '../pager/pager'
import { viewportOf, writerOf } from '../pager/root'
import { PASS, sourceOf, type Input, type Rule } from '../pager/rules'
import type { InternalBehaviour } from '../pager/internal'
import { directionOf } from '../util/axis'
import {
  computedStyleOf,
  selfAndAncestors,
  matches,
  partInside,
  supports,
  windowOf,
  type View,
} from '../util/dom'
import {
  addTo,
  combine,
  createCleanupSlot,
  listen,
  PASSIVE_CAPTURE,
  pathOf,
  type Cleanup,
} from '../util/events'
import { isBehindFullScreen } from '../util/full-screen'
import { PIXELS } from '../util/range'
import { hasEnv } from '../util/warn'
import { beginDrag, type DragMotion } from './drag-motion'
import { isExempt, usesMouse } from './exempt-elements'
import { axisBetween, beginMotionFor, pointOf, type Point } from './pointer-gesture'
import { whenCausedAbove } from './handlers-above'
import { DRAG_SPEED, readDragOptions, type DragOptions } from './options'
import { findOwner } from './owner'
import { touch } from './touch'
import { isTouchLocked } from './touch-lock'

/** A press does not stop an animation that is within this distance of its destination. */
const CATCH_PX = 20

const BY_MOUSE = { input: 'mouse', source: 'drag' } as const

const prevent = (event: Event): void => event.preventDefault()

/**
 * Suppresses the click that follows a drag, until the next press. It listens on the window because
 * the click fires on the common ancestor of the press and release targets.
 */
function swallowClick(view: View): Cleanup {
  function onClick(event: MouseEvent): void {
    // A click made with the keyboard has a `detail` of 0.
    if (!event.detail) return
    prevent(event)
    event.stopImmediatePropagation()
  }
  const stop: Cleanup = combine(
    listen(view, 'click', onClick, { capture: true }),
    listen(view, 'pointerdown', () => stop(), PASSIVE_CAPTURE),
  )
  return stop
}

/** Lets a mouse or pen drag the content. A finger can too if the root has `overflow: hidden`. */
export const drag: InternalBehaviour<DragOptions> = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const writer = writerOf(pager)
  const pressListeners = createCleanupSlot()
  let motion: DragMotion | undefined
  const clickBlocker = createCleanupSlot()
  // Whether the root has focus only as a side effect of a drag (or of any press, in a loop).
  let isFocusFromDrag = false

  const isOn = (): boolean => readDragOptions(pager.options).drag && pager.settings.isEnabled
  const reads = (input: Input): boolean =>
    input === 'touch'
      ? computedStyleOf(el)[`overflow${pager.axis}`] === 'hidden' && !isTouchLocked(pager)
      : input === 'mouse'

  /** An Apple Pencil sends touch events as well as pointer events. The touch reader handles those. */
  const readsTouch = (): boolean => sourceOf(pager, 'touch', pager.axis) !== undefined

  function markRoot(): void {
    writer.set(
      el,
      'data-snappy-drag',
      isOn() && pager.numPages > 1 && (motion ? 'active' : 'ready'),
    )
  }

  function setMotion(next?: DragMotion): void {
    motion = next
    markRoot()
  }

  /**
   * Starts the motion for a mouse drag, unless another paginator owns it. The document does not
   * scroll by mouse drag, so a drag with no owner (at a released edge) still rubber-bands.
   */
  function beginMotion(path: HTMLElement[], screenDirection: number): DragMotion | undefined {
    const owner = findOwner({
      ...BY_MOUSE,
      axis: pager.axis,
      screenDirection: directionOf(screenDirection),
      path,
    })
    if (!owner) return beginDrag(pager, { ...BY_MOUSE, path })
    return owner.pager === pager ? beginMotionFor(owner) : undefined
  }

  /** Tracks a press until its release. It becomes a drag once it passes `dragThreshold`. */
  function trackPress(down: PointerEvent, inside: HTMLElement[]): void {
    const { axis } = pager
    const path = pathOf(down)
    let last: Point = pointOf(down, down)
    let wasDragged = false

    function noteDrag(): void {
      wasDragged = isFocusFromDrag = true
      clickBlocker.put(swallowClick(windowOf(el)))
    }

    const isCaptured = (node: Element): boolean =>
      supports(node, 'hasPointerCapture') && node.hasPointerCapture(down.pointerId)
    // A widget inside the root captures the pointer to handle the drag itself. But a drawer around
    // the root also captures it, on whichever element was pressed. So a capture only blocks the
    // drag if a handler inside the root made it.
    const [pressed] = path
    let isCapturedAbove = false
    const isKeptByWidget = (node: Element): boolean =>
      isCaptured(node) && !(node === pressed && isCapturedAbove)

    function finish(time: number): void {
      const ended = motion
      pressListeners.clear()
      setMotion()
      ended?.end(time - last.time)
    }

    function onPointer(event: PointerEvent): void {
      if (event.pointerId !== down.pointerId) return
      const point = pointOf(event, event)
      const { dragThreshold, dragSpeed } = readDragOptions(pager.options)
      // Stop on release, including one whose `pointerup` never arrived, or if an inner paginator
      // has taken the drag.
      if (event.type !== 'pointermove' || !event.buttons || event.defaultPrevented)
        return finish(point.time)

      const pixels = (last[axis] - point[axis]) * dragSpeed
      if (!motion) {
        const mainAxis = axisBetween(last, point)
        if (Math.abs(last[mainAxis] - point[mainAxis]) <= dragThreshold) return
        if (mainAxis === axis && !inside.some(isKeptByWidget)) setMotion(beginMotion(path, pixels))
      }
      if (!motion) return finish(point.time)
      prevent(event)
      if (!wasDragged && Math.abs(point[axis] - pointOf(down, down)[axis]) > dragThreshold)
        noteDrag()
      motion.move(pixels, point.time - last.time)
      last = point
    }

    pressListeners.put(
      combine(
        down.pointerType === 'pen' && readsTouch()
          ? listen(
              windowOf(el),
              ['touchstart', 'touchmove'],
              () => finish(Infinity),
              PASSIVE_CAPTURE,
            )
          : undefined,
        listen(windowOf(el), ['pointermove', 'pointerup', 'pointercancel'], onPointer),
        // Cancel native drag and drop at the window, since the dragged link may wrap the root.
        listen(windowOf(el), 'dragstart', prevent, { capture: true }),
        listen(el, 'selectstart', prevent),
        whenCausedAbove(
          pager,
          down,
          () => isCaptured(pressed),
          () => (isCapturedAbove = true),
        ),
      ),
    )
    // A press stops an animation that still has a visible distance to go.
    const remaining =
      viewport.state() === 'animating' ? Math.abs(viewport.destination() - viewport.position()) : 0
    if (remaining > CATCH_PX) setMotion(beginDrag(pager, { ...BY_MOUSE, path }))
    // Suppress the click only early in the animation. Later on, the visitor may mean to click the
    // incoming page.
    if (remaining > pager.layout.view / 2) noteDrag()
  }

  function onPointerDown(event: PointerEvent): void {
    if (!event.isPrimary) return
    // A loop has no last page after which keys would reach the document, so there any press counts
    // as a drag for `passCrossAxisKeys`.
    isFocusFromDrag = !!pager.settings.loop
    if (event.button || event.pointerType === 'touch' || !isOn() || !pager.mayTurn()) return
    if (isBehindFullScreen(el)) return
    if (event.pointerType === 'pen' && readsTouch() && viewport.isTouched()) return
    const inside = partInside(pathOf(event), el)
    if (!inside.some((node) => isExempt(node) || usesMouse(node))) trackPress(event, inside)
  }

  /**
   * If a drag gave the root focus, keys on the other axis (such as Space, Page Down and End on a
   * horizontal root) still scroll the document. This does not apply if the root scrolls in place of
   * the document, or is inside an exempt element such as a dialog.
   */
  const passCrossAxisKeys: Rule = ({ input, axis, actsAsDocument }) => {
    const isAcross = input === 'key' && axis !== pager.axis
    return (
      isAcross && isFocusFromDrag && !actsAsDocument && !selfAndAncestors(el).some(isExempt) && PASS
    )
  }

  if (hasEnv && process.env.NODE_ENV !== 'production')
    declareOptions(pager, { dragSpeed: within(DRAG_SPEED), dragThreshold: within(PIXELS) })
  start(pager, [touch])
  return combine(
    addTo(pager.readers, (input) => isOn() && reads(input) && 'drag'),
    listen(el, 'pointerdown', onPointerDown),
    listen(el, 'focusout', () => (isFocusFromDrag &&= matches(el, ':active'))),
    pager.addRule(passCrossAxisKeys),
    clickBlocker.clear,
    pager.on('update', markRoot),
    pressListeners.clear,
    () => motion?.stop(),
  )
}
