import { sizeOf } from '../layout/scroller'
import { createNudge } from '../motion/nudge'
import type { DragOptions } from '../pager/options'
import type { Behaviour } from '../pager/types'
import { crossOf } from '../util/axis'
import { computedStyleOf, supports, windowOf } from '../util/dom'
import { all, createSlot, listen, pathWithin } from '../util/events'
import { abs, max } from '../util/math'
import { beginDrag, type DragMotion } from './drag-motion'
import { isExempt, isField, usesPointer } from './exempt'

/** A press this near the end of an animation is a click, not a catch. */
const CATCH_PX = 20

const prevent = (event: Event): void => event.preventDefault()

/** Lets the mouse or a pen drag the content; a finger too, where the root does not scroll natively. */
export const drag: Behaviour<DragOptions> = (pager) => {
  const { el, viewport, writer } = pager
  const stretch = createNudge()
  const press = createSlot()
  let servesTouch = false
  let wasDragged = false

  const isOn = (): boolean => pager.settings.drag && pager.settings.isEnabled

  function markRoot(state: 'ready' | 'active'): void {
    writer.set(el, 'data-snappy-drag', isOn() && pager.numPages > 1 && state)
  }

  /** The screen pixels for each pixel of the root, under any transform or CSS zoom. */
  function scaleOf(): number {
    const size = sizeOf(el, pager.axis)
    const shown = el.getBoundingClientRect()[pager.axis === 'X' ? 'width' : 'height']
    // `offsetWidth` is rounded.
    return size && abs(shown - size) >= 1 ? shown / size : 1
  }

  function follow(down: PointerEvent, inside: HTMLElement[]): void {
    const { axis } = pager
    const scale = scaleOf()
    let last = down
    let motion: DragMotion | undefined

    function grab(): DragMotion {
      wasDragged = true
      markRoot('active')
      return beginDrag(pager, stretch)
    }

    /** Widgets take the pointer in their own handlers, which run after ours. Touch is always captured. */
    const isCaptured = (node: Element): boolean =>
      down.pointerType !== 'touch' &&
      supports(node, 'hasPointerCapture') &&
      node.hasPointerCapture(down.pointerId)

    function onPointer(event: PointerEvent): void {
      if (event.pointerId !== down.pointerId) return
      const along = last[`client${axis}`] - event[`client${axis}`]
      const across = last[`client${crossOf(axis)}`] - event[`client${crossOf(axis)}`]
      const elapsed = event.timeStamp - last.timeStamp
      const { dragThreshold, dragSpeed } = pager.settings

      // It may have been released out of our sight, or taken by an inner paginator.
      const isOver = event.type !== 'pointermove' || !event.buttons || event.defaultPrevented
      const isOthers =
        !motion && (abs(across) > max(dragThreshold, abs(along)) || inside.some(isCaptured))
      if (isOver || isOthers) {
        press.clear()
        markRoot('ready')
        motion?.end(elapsed)
      } else if (motion || abs(along) > dragThreshold) {
        motion ??= grab()
        prevent(event)
        last = event
        motion.move((along / scale) * pager.layout.facing * dragSpeed, elapsed)
      }
    }

    press.put(
      all(
        listen(windowOf(el), ['pointermove', 'pointerup', 'pointercancel'], onPointer),
        listen(el, ['dragstart', 'selectstart'], prevent),
      ),
    )
    // A press catches a gallery that is visibly on its way.
    const isOnItsWay =
      viewport.state() === 'animating' && abs(viewport.aim() - viewport.position()) > CATCH_PX
    if (isOnItsWay) motion = grab()
  }

  function onPointerDown(event: PointerEvent): void {
    if (!event.isPrimary) return
    wasDragged = false
    const isServed = event.pointerType !== 'touch' || servesTouch
    if (event.button || !isServed || !isOn() || !pager.mayTurn()) return
    const inside = pathWithin(event, el)
    if (!inside.some((node) => isExempt(node) || isField(node) || usesPointer(node)))
      follow(event, inside)
  }

  function onClick(event: MouseEvent): void {
    // A click from the keyboard has no count.
    if (!wasDragged || !event.detail) return
    prevent(event)
    event.stopPropagation()
  }

  function onLayout(): void {
    servesTouch = computedStyleOf(el)[`overflow${pager.axis}`] === 'hidden'
    writer.set(
      el,
      'touch-action',
      servesTouch && `pan-${pager.axis === 'X' ? 'y' : 'x'} pinch-zoom`,
    )
  }

  pager.parts.dragsTouch = () => servesTouch && isOn()
  return all(
    listen(el, 'pointerdown', onPointerDown),
    listen(el, 'click', onClick, { capture: true }),
    pager.on('layout', onLayout),
    pager.on('update', () => markRoot(viewport.isGripped() ? 'active' : 'ready')),
    press.clear,
    () => stretch.release(),
  )
}
