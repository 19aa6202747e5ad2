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
  createSlot,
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

/** A press this near the end of an animation does not catch it. */
const CATCH_PX = 20

const BY_MOUSE = { input: 'mouse', source: 'drag' } as const

const prevent = (event: Event): void => event.preventDefault()

/** Keeps the release of a drag from being a click. That goes to whatever holds both of its ends. */
function swallowClick(view: View): Cleanup {
  function onClick(event: MouseEvent): void {
    // A click from the keyboard has no count.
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

/** Lets the mouse or a pen drag the content; a finger too, where the root does not scroll natively. */
export const drag: InternalBehaviour<DragOptions> = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const writer = writerOf(pager)
  const pressListeners = createSlot()
  let motion: DragMotion | undefined
  const clickBlocker = createSlot()
  // Whether the root has the focus only because the mouse has moved it.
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

  /** Nothing else takes a mouse, so at a released end it stretches the content. */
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
    // A widget inside the root captures the pointer to keep it. A drawer around the root captures it
    // too, on whatever was pressed. So it counts only if the widgets' handlers have done it.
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
      // It may have been released out of our sight, or taken by an inner paginator.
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
        // What the browser would drag may be a link around the root.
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
    // A press catches content that is visibly on its way.
    const remaining =
      viewport.state() === 'animating' ? Math.abs(viewport.destination() - viewport.position()) : 0
    if (remaining > CATCH_PX) setMotion(beginDrag(pager, { ...BY_MOUSE, path }))
    // Later in the move, the press may also be meant for what is arriving.
    if (remaining > pager.layout.view / 2) noteDrag()
  }

  function onPointerDown(event: PointerEvent): void {
    if (!event.isPrimary) return
    // A loop has no end at which the keys would go on to the document.
    isFocusFromDrag = !!pager.settings.loop
    if (event.button || event.pointerType === 'touch' || !isOn() || !pager.mayTurn()) return
    if (isBehindFullScreen(el)) return
    if (event.pointerType === 'pen' && readsTouch() && viewport.isTouched()) return
    const inside = partInside(pathOf(event), el)
    if (!inside.some((node) => isExempt(node) || usesMouse(node))) trackPress(event, inside)
  }

  /** Space, Page Down and End are then still for the document, unless the root stands for that. */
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
