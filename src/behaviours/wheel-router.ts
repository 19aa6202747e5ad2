import { hasRoom, signOf } from '../layout/scroller'
import { pagerOf } from '../pager/pager'
import type { Pager } from '../pager/types'
import { crossOf, type Axis } from '../util/axis'
import { all, listen, type Cleanup } from '../util/events'
import { abs, sign } from '../util/math'
import { INTENT_PX, NOTCH_PX } from '../wheel/constants'
import { createWheelRecognizer, type WheelGesture } from '../wheel/recognizer'
import { toPixels } from '../wheel/sample'
import { EXEMPT } from './exempt'
import type { WheelOptions } from './wheel'

/** Takes a root in, and returns the function that lets it go. */
export type WheelRouter = (root: HTMLElement) => Cleanup

/** Gives each wheel gesture in the window one owner. */
export const createWheelRouter = (onEmpty: () => void): WheelRouter => {
  const recognize = createWheelRecognizer()
  let roots = 0
  let isHandled = true
  // The current event's movement on each axis.
  let delta: Record<Axis, number>
  let gesture: WheelGesture
  // The turns that the gesture had asked for by the last event, and those that are used up.
  let asked = 0
  let spent = 0
  // The owner is a pager, or scrollable content inside one, or else the document.
  let owner: Pager<WheelOptions> | undefined
  let content: Element | undefined
  let isSettled = false
  let isPassive: boolean
  let stopWatching: Cleanup | undefined

  /**
   * Every wheel event in the window is read, so that a gesture that began outside a paginator
   * stays outside. The listener holds up the browser's scrolling only from a pager's gesture to
   * the next one that is not a pager's. It changes no more often: each change repaints the page.
   */
  const watch = (passive: boolean): void => {
    if (isPassive === (isPassive = passive)) return
    stopWatching?.()
    stopWatching = listen(window, 'wheel', observe, { capture: true, passive })
  }

  const observe = (event: WheelEvent): void => {
    if ((isHandled = event.ctrlKey)) return
    if (asked && !owner) watch(true)
    if (gesture !== (gesture = recognize(event))) asked = spent = 0
    // Each beat of a roll looks for its owner again: the new page may be one that scrolls.
    isSettled = asked + spent > 0 && !(owner && asked && gesture.turns > asked)
    asked = gesture.turns
    if (!isSettled) content = owner = undefined
    if (owner) take(event, owner)
  }

  /** The event's pixels towards a pager's next page. */
  const travelOf = ({ el, axis, options }: Pager<WheelOptions>): number => {
    if (options.wheelAxis === 'both') axis = gesture.axis
    return delta[axis] * signOf(el, axis)
  }

  /** Whether a pager takes the gesture, or steps aside. */
  const claims = (pager: Pager<WheelOptions>): unknown => {
    const { scrollWobbleThreshold: wobble, wheelAxis, releaseAtEdges } = pager.options
    const across = abs(delta[crossOf(pager.axis)])
    const travel = travelOf(pager)
    return (
      (wheelAxis === 'both' ||
        (!(across && across >= wobble!) &&
          (pager.axis === gesture.axis || (wobble && abs(travel) >= INTENT_PX)))) &&
      (!releaseAtEdges || !travel || pager.beside(sign(travel))! >= 0)
    )
  }

  const take = (event: WheelEvent, pager: Pager<WheelOptions>): void => {
    const { velocityThreshold, ignoreMomentum, isEnabled } = pager.options
    if (isEnabled === false) return
    isHandled = true
    event.preventDefault()
    event.stopPropagation()
    // Momentum, which is most events, needs nothing more.
    if (spent && spent >= asked && ignoreMomentum !== false) return

    delta = toPixels(event)
    const travel = travelOf(pager)
    const isOver = abs(travel) >= (velocityThreshold ?? NOTCH_PX)
    const turns = velocityThreshold! >= 0 ? +isOver * (asked || 1) : asked
    if (travel && (ignoreMomentum === false ? isOver : turns > spent)) {
      // A turn that a lock refuses is used up too: its momentum must not page later.
      spent = turns
      // The owner may have been unmounted since the gesture began.
      if (pagerOf(pager.el) && pager.mayTurn()) pager.step(sign(travel), 'wheel')
    }
  }

  /** Finds the owner: the innermost element under the pointer that can use the gesture. */
  const route = (event: WheelEvent): void => {
    // A root outside this window's document has no window listener above it.
    if (!event.composedPath().includes(window)) observe(event)
    if (isHandled || event.defaultPrevented) return
    isHandled = true

    const { axis, direction } = gesture
    if (isSettled) {
      // Content that has reached its end must not hand the rest of the gesture on to the root.
      if (content && !hasRoom(content, axis, direction)) event.preventDefault()
      return
    }

    delta = toPixels(event)
    let scroller: Element | undefined
    for (const node of event.composedPath() as Element[]) {
      const pager = pagerOf(node) as Pager<WheelOptions> | undefined
      if (pager && pager.options.isEnabled !== false && !(pager.isFree && pager.axis === axis)) {
        // Chromium lets no event of a sequence be cancelled once its first one was not, and the
        // first pixel or two may well point along the wrong axis.
        if (pager.axis !== axis && !asked && abs(delta[axis]) < NOTCH_PX) event.preventDefault()
        if ((content = scroller)) return
        if (claims(pager)) {
          watch(false)
          return take(event, (owner = pager))
        }
      } else if (!scroller && node.tagName && hasRoom(node, axis, direction)) scroller = node
      if (node.matches?.(EXEMPT)) return
    }
  }

  watch(true)
  return (root) => {
    roots++
    return all(listen(root, 'wheel', route, { passive: false }), () => {
      if (--roots) return
      stopWatching!()
      onEmpty()
    })
  }
}
