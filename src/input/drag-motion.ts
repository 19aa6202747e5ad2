// What a drag does to the content, whatever kind of pointer makes it.
import { indicesInView } from '../layout/geometry'
import type { Nudge } from '../motion/nudge'
import { handOver } from '../motion/velocity'
import type { Pager } from '../pager/types'
import { abs, clamp, max, sign } from '../util/math'

/** A thrown gallery lands where this much more time at its speed would take it. */
const THROW_MS = 200
/** A pointer that has been still for this long throws nothing. */
const STILL_MS = 80
/** The speed of a throw is the pointer's over about this long. */
const SMOOTHING_MS = 40
/** A throw at least this fast turns a page, however short it was. */
const FLICK_PX_PER_MS = 0.3
/** The ends give way by at most this much, and spring back in this time. */
const STRETCH_PX = 120
const BOUNCE_MS = 250
/** A drag this long takes a step within the page. */
const STEP_PX = 24

export interface DragMotion {
  /** Moves the content by some pixels towards the end, `elapsed` ms after the last move. */
  move(travel: number, elapsed: number): void
  /** Lets go, `elapsed` ms after the last move, and lands on a page. */
  end(elapsed: number): void
}

export function beginDrag(pager: Pager, stretch: Nudge): DragMotion {
  const { viewport } = pager
  const hold = viewport.grab()
  let velocity = 0
  let travelled = 0
  // How far the pointer has pulled beyond an end.
  let excess = 0

  function landingPage(at: number, thrown: number): number {
    const page = pager.layout.pageAt(thrown)
    const isMovingAway = (at - viewport.aim()) * velocity > 0
    const isFlick = abs(velocity) > FLICK_PX_PER_MS && isMovingAway && !pager.settings.isFree
    return isFlick && page === pager.page ? (pager.beside(sign(velocity)) ?? page) : page
  }

  return {
    move(travel, elapsed) {
      const { layout, axis } = pager
      if (elapsed > STILL_MS) velocity = 0
      velocity += (travel - velocity * elapsed) / max(elapsed, SMOOTHING_MS)
      travelled += travel
      const wanted = hold.position() + excess + travel
      const at = clamp(wanted, 0, layout.range)
      excess = wanted - at
      hold.moveTo(at)

      // The root cannot scroll past its ends, so the items in view are moved instead.
      const inView = excess ? indicesInView(layout, at).map((i) => layout.items[i]) : []
      stretch.to(inView, axis, (-excess * layout.facing) / (2 + abs(excess) / STRETCH_PX))
    },

    end(elapsed) {
      const { layout, parts } = pager
      if (elapsed > STILL_MS) velocity = 0
      const at = hold.position()
      // Half a view cannot carry a drag past the next page.
      const restsAfter = clamp(velocity * THROW_MS, -layout.view / 2, layout.view / 2)
      const thrown = clamp(at + restsAfter, 0, layout.range)
      const isStep = abs(travelled) > STEP_PX && parts.steps?.has(sign(travelled)) === true
      const page = isStep ? pager.page : landingPage(at, thrown)
      // In a loop of two, the short way may not be the way of the throw.
      const step = layout.lap ? sign(layout.offsetOf(page, thrown) - at) : undefined

      hold.release()
      stretch.release(BOUNCE_MS)
      handOver(pager.el, pager.axis, velocity * layout.facing)
      if (isStep) parts.steps?.take(sign(travelled), 'drag')
      pager.request(page, { source: 'drag', restsAfter, step })
    },
  }
}
