// Moves the content during a touch or mouse drag: follows the pointer, tracks its velocity and
// shows a rubber-band effect at the limits. On release, it requests the page that landing.ts picks.
import { itemsInView } from '../layout/layout'
import { sizeOf } from '../layout/scroller'
import { createItemShift } from '../motion/item-shift'
import { setReleaseVelocity } from '../motion/velocity'
import { scrollerOf } from '../pager/pages'
import { viewportOf } from '../pager/root'
import { claimOfStep, type Gesture } from '../pager/rules'
import type { InternalPager } from '../pager/internal'
import { clamp } from '../util/math'
import { landingOf, dragLimitsOf } from './landing'

/** If the pointer has been still for this long, its velocity counts as zero. */
const STILL_MS = 80
/** The velocity is averaged over about this much time. */
const VELOCITY_WINDOW_MS = 40
/** The furthest that the rubber-band effect moves the items. */
const STRETCH_PX = 120
/** How long the items take to spring back. */
const BOUNCE_MS = 250

export interface DragMotion {
  /** Scrolls by `pixels` screen pixels. `elapsed` is the time in ms since the previous move. */
  move(pixels: number, elapsed: number): void
  /** Releases the content, which settles on a page. `elapsed` is the ms since the last move. */
  end(elapsed: number): void
  /** Cleans up without requesting a page, for when the paginator is detached from its root. */
  stop(): void
}

/** Screen pixels per layout pixel of the root. A transform or CSS zoom makes this differ from 1. */
function scaleOf({ el, axis }: Pick<InternalPager, 'el' | 'axis'>): number {
  const size = sizeOf(el, axis)
  const renderedSize = el.getBoundingClientRect()[axis === 'X' ? 'width' : 'height']
  // `offsetWidth` is rounded, so a difference of under one pixel does not indicate scaling.
  return size && Math.abs(renderedSize - size) >= 1 ? renderedSize / size : 1
}

/** Starts a drag. A running page animation stops, and resumes on release if nothing was dragged. */
export function beginDrag(
  pager: InternalPager,
  { input, source, path }: Pick<Gesture, 'input' | 'source' | 'path'>,
): DragMotion {
  const isFinger = input === 'touch'
  const scale = scaleOf(pager)
  const stretch = createItemShift()
  const hold = viewportOf(pager).grab()
  // In layout px per ms, and layout px. Both are positive towards the last page.
  let velocity = 0
  let travelled = 0
  // How far the pointer has pulled past the limits of the drag.
  let overscroll = 0
  pager.emit('grab')

  return {
    move(pixels, elapsed) {
      const { layout, axis } = pager
      const travel = (pixels / scale) * layout.directionSign
      if (elapsed > STILL_MS) velocity = 0
      // A moving average in which each move is weighted by its duration.
      velocity += (travel - velocity * elapsed) / Math.max(elapsed, VELOCITY_WINDOW_MS)
      travelled += travel
      const wanted = hold.position() + overscroll + travel
      // A finger is normally limited to the adjacent pages. A mouse can drag the whole range.
      const [min, max] = isFinger ? dragLimitsOf(pager, hold.position()) : [0, layout.range]
      const scrollPosition = clamp(wanted, min, max)
      overscroll = wanted - scrollPosition
      hold.moveTo(scrollPosition)

      // Rubber-band effect: the root does not scroll past the limits, so shift the visible items
      // instead. The shift starts at half of the overscroll and approaches `STRETCH_PX`.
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
      const landing = landingOf(pager, {
        scrollPosition,
        overscroll,
        velocity,
        travelled,
        isFinger,
      })
      const { page, position, step, durationFactor } = landing
      hold.release()
      stretch.release(BOUNCE_MS)
      // Let the animation that follows start at the pointer's velocity.
      setReleaseVelocity(scrollerOf(pager), pager.axis, velocity * pager.layout.directionSign)

      // Ask the rules again. If the pointer reversed or stopped an animation, they have not been
      // asked about this direction. If a rule claims the step, return to the current page.
      const claim = step ? claimOfStep(pager, step, source, { input, path }) : undefined
      if (claim) pager.request(pager.target, { source })
      else
        pager.request(page, {
          source,
          landingDistance: position - scrollPosition,
          step,
          durationFactor,
        })
      claim?.act?.()
    },

    stop: () => stretch.release(),
  }
}
