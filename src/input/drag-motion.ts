// What a drag does to the content, whatever kind of pointer makes it.
import { itemsInView } from '../layout/layout'
import { sizeOf } from '../layout/scroller'
import { createItemShift } from '../motion/item-shift'
import { handOver } from '../motion/velocity'
import { viewportOf } from '../pager/root'
import { claimOfStep, type Gesture } from '../pager/rules'
import type { InternalPager } from '../pager/internal'
import { clamp } from '../util/math'
import { landingOf, dragLimitsOf } from './landing'

/** A pointer that has been still for this long throws nothing. */
const STILL_MS = 80
/** The speed of a throw is the pointer's over about this long. */
const VELOCITY_WINDOW_MS = 40
/** The ends give way by at most this much, and spring back in this time. */
const STRETCH_PX = 120
const BOUNCE_MS = 250

export interface DragMotion {
  /** Scrolls by some screen pixels, `elapsed` ms after the last move. */
  move(pixels: number, elapsed: number): void
  /** Lets go, `elapsed` ms after the last move, and lands on a page. */
  end(elapsed: number): void
  /** Lets go of a root that is being left. */
  stop(): void
}

/** The screen pixels for each pixel of the root, under any transform or CSS zoom. */
function scaleOf({ el, axis }: Pick<InternalPager, 'el' | 'axis'>): number {
  const size = sizeOf(el, axis)
  const renderedSize = el.getBoundingClientRect()[axis === 'X' ? 'width' : 'height']
  // `offsetWidth` is rounded.
  return size && Math.abs(renderedSize - size) >= 1 ? renderedSize / size : 1
}

/** Takes hold of the content. A turn that is running stops, and goes on if nothing is dragged. */
export function beginDrag(
  pager: InternalPager,
  { input, source, path }: Pick<Gesture, 'input' | 'source' | 'path'>,
): DragMotion {
  const isFinger = input === 'touch'
  const scale = scaleOf(pager)
  const stretch = createItemShift()
  const hold = viewportOf(pager).grab()
  let velocity = 0
  let travelled = 0
  // How far the pointer has pulled beyond its reach.
  let overscroll = 0
  pager.emit('grab')

  return {
    move(pixels, elapsed) {
      const { layout, axis } = pager
      const travel = (pixels / scale) * layout.directionSign
      if (elapsed > STILL_MS) velocity = 0
      velocity += (travel - velocity * elapsed) / Math.max(elapsed, VELOCITY_WINDOW_MS)
      travelled += travel
      const wanted = hold.position() + overscroll + travel
      const [min, max] = isFinger ? dragLimitsOf(pager, hold.position()) : [0, layout.range]
      const scrollPosition = clamp(wanted, min, max)
      overscroll = wanted - scrollPosition
      hold.moveTo(scrollPosition)

      // The root does not scroll past its reach, so the items in view are moved instead.
      const inView = overscroll ? itemsInView(layout, scrollPosition) : []
      stretch.to(
        inView,
        axis,
        (-overscroll * layout.directionSign) / (2 + Math.abs(overscroll) / STRETCH_PX),
      )
    },

    end(elapsed) {
      if (elapsed > STILL_MS) velocity = 0
      const scrollPosition = hold.position()
      const landing = landingOf(pager, { scrollPosition, velocity, travelled, isFinger })
      const { page, position, step, durationFactor } = landing
      hold.release()
      stretch.release(BOUNCE_MS)
      handOver(pager.el, pager.axis, velocity * pager.layout.directionSign)

      // A pointer that has turned round, or has caught a turn, leaves by a way that no rule has seen.
      const claim = step ? claimOfStep(pager, step, source, { input, path }) : undefined
      if (claim) pager.request(pager.target, { source })
      else
        pager.request(page, { source, restsAfter: position - scrollPosition, step, durationFactor })
      claim?.act?.()
    },

    stop: () => stretch.release(),
  }
}
