import { offsetOf, overlapOf, pageAt } from '../layout/geometry'
import { getPosition, setPosition } from '../layout/scroller'
import { handOver } from '../motion/spring'
import { translation } from '../pager/items'
import type { Behaviour } from '../pager/types'
import { write } from '../util/write'
import { crossOf } from '../util/axis'
import { all, listen, type Cleanup } from '../util/events'
import { abs, clamp, max, sign } from '../util/math'
import { isInControl, pathWithin } from './exempt'

export interface DragOptions {
  /** When false, the content cannot be dragged. Default: true. */
  drag?: boolean
  /** Pixels that the content moves for each pixel of the pointer. Default: 1. */
  dragSpeed?: number
}

/** A click wobbles by less than this. */
const SLOP_PX = 5
/** A thrown gallery lands where this much more time at its speed would take it. */
const THROW_MS = 200
/** A pointer that has been still for this long throws nothing. */
const STILL_MS = 80
/** The speed of a throw is the pointer's over about this long. */
const SMOOTHING_MS = 40
/** A press this near the end of an animation is a click, not a catch. */
const CATCH_PX = 20
/** A throw at least this fast turns a page, however short it was. */
const FLICK_PX_PER_MS = 0.3
/** The ends give way by at most this much, and spring back in this time. */
const STRETCH_PX = 120
const BOUNCE_MS = 250

/** Lets the mouse or a pen drag the content; a finger too, where the root does not scroll natively. */
export const drag: Behaviour<DragOptions> = (pager) => {
  const { el } = pager
  let stop: Cleanup | undefined
  let bounce: ReturnType<typeof setTimeout> | undefined
  let wasDragged = false

  const prevent = (event: Event): void => event.preventDefault()

  const begin = (last: PointerEvent): void => {
    const { axis, options } = pager
    let position: number
    let velocity = 0
    let stretch: string
    let stretched: HTMLElement[] = []

    const grab = (): void => {
      clearTimeout(bounce)
      pager.setScrolling(true)
      pager.isHeld = wasDragged = true
      pager.emit('halt')
      position = getPosition(el, axis)
    }

    const land = (): void => {
      const layout = pager.layout!
      const at = getPosition(el, axis)
      // Half a view cannot carry a drag past the next page.
      const reach = layout.view / 2
      const thrown = clamp(at + clamp(velocity * THROW_MS, -reach, reach), 0, layout.range)
      let page = pageAt(layout, thrown)
      // A flick moves on, however short it was.
      if (
        page === pager.page &&
        abs(velocity) > FLICK_PX_PER_MS &&
        (at - pager.aim) * velocity > 0 &&
        !pager.isFree
      ) {
        page = pager.beside(sign(velocity)) ?? page
      }
      pager.isHeld = false
      handOver(el, axis, velocity * layout.facing)
      pager.request(page, {
        source: 'drag',
        aim: pager.isFree ? thrown : offsetOf(layout, page, thrown),
      })
    }

    const follow = (event: PointerEvent): void => {
      if (event.pointerId !== last.pointerId) return
      const layout = pager.layout!
      const along = last[`client${axis}`] - event[`client${axis}`]
      const across = last[`client${crossOf(axis)}`] - event[`client${crossOf(axis)}`]
      const elapsed = event.timeStamp - last.timeStamp
      if (elapsed > STILL_MS) velocity = 0

      // Released, perhaps out of our sight; or taken by an inner paginator; or on the other axis.
      if (
        !event.buttons ||
        event.defaultPrevented ||
        (!wasDragged && abs(across) > max(SLOP_PX, abs(along)))
      ) {
        stop!()
        if (!wasDragged) return
        for (const item of stretched) {
          write(item, 'translate')
          item.animate({ translate: [stretch, '0'], easing: 'ease' }, BOUNCE_MS)
        }
        // Scroll snap would follow the bouncing items, so it stays off until they are back.
        if (stretch) bounce = setTimeout(land, BOUNCE_MS)
        else land()
      } else if (wasDragged || abs(along) > SLOP_PX) {
        if (!wasDragged) grab()
        prevent(event)
        last = event
        const travel = along * layout.facing * (options.dragSpeed || 1)
        velocity += (travel - velocity * elapsed) / max(elapsed, SMOOTHING_MS)
        const at = clamp((position += travel), 0, layout.range)
        setPosition(el, axis, at)

        // The root cannot scroll past its ends, so the items in view are moved instead.
        const excess = at - position
        stretch = translation(pager, excess / (2 + abs(excess) / STRETCH_PX))
        if (excess)
          stretched = layout.items.filter((_, i) => overlapOf(layout, layout.boxes[i], at) > 0)
        for (const item of stretched) write(item, 'translate', stretch)
      }
    }

    if (!last.isPrimary) return
    wasDragged = false
    if (
      last.button ||
      options.drag === false ||
      options.isEnabled === false ||
      !pager.mayTurn() ||
      (last.pointerType === 'touch' && !el.style.touchAction) ||
      pathWithin(last, el).some(isInControl)
    )
      return

    stop?.()
    stop = all(
      ...(['pointermove', 'pointerup', 'pointercancel'] as const).map((type) =>
        listen(window, type, follow),
      ),
      listen(el, 'dragstart', prevent),
      listen(el, 'selectstart', prevent),
    )
    // A press catches a gallery that is visibly on its way.
    if (pager.isAnimating && abs(pager.aim - getPosition(el, axis)) > CATCH_PX) grab()
  }

  return all(
    listen(el, 'pointerdown', begin),
    listen(
      el,
      'click',
      (event) => {
        // A click from the keyboard has no count.
        if (!wasDragged || !event.detail) return
        prevent(event)
        event.stopPropagation()
      },
      { capture: true },
    ),
    pager.on('layout', () => {
      if (getComputedStyle(el)[`overflow${pager.axis}`] === 'hidden')
        write(el, 'touch-action', `pan-${pager.axis === 'X' ? 'y' : 'x'} pinch-zoom`)
    }),
    () => {
      stop?.()
      clearTimeout(bounce)
    },
  )
}
