// What an effect is told of each item.
import type { Effect } from '../../effects/types'
import { indicesInView, shiftOf, snapPositionOf } from '../../layout/geometry'
import type { Layout } from '../../layout/layout'
import { viewportOf } from '../../pager/root'
import type { InternalPager } from '../../pager/internal'
import { matches } from '../../util/dom'
import { clamp } from '../../util/math'

/** An item's index in the layout, its progress, and the pixels that a progress of 1 stands for. */
export type Pose = [index: number, progress: number, stride: number]

/** A move of more than this many items would show others on its way. */
const FAR_ITEMS = 1.5

function posesAt(layout: Layout, position: number, { reach = 1, needsFullPages }: Effect): Pose[] {
  const indices = indicesInView(layout, position, (reach - 1) * layout.view)
  const rests =
    needsFullPages && indices.some((i) => matches(layout.items[i], '[data-page-size=auto]'))
  return indices.map((i) => {
    const box = layout.boxes[i]
    const stride = box.end - box.start + layout.gap
    const distance = snapPositionOf(layout, box) + shiftOf(layout, box, position) - position
    return [i, rests ? 0 : distance / stride, stride]
  })
}

/** A far move, with the positions of the two views that it fades between. */
interface Trip {
  start: number
  from: number
  to: number
}

/** Shows the first and the last view of a trip as if they were neighbours, and nothing between. */
function posesOn(layout: Layout, position: number, { start, from, to }: Trip): Pose[] {
  const share = clamp((position - start) / (to - start), 0, 1)
  const way = Math.sign(to - start)
  const hold = (at: number, progress: number): Pose[] =>
    indicesInView(layout, at).map((i) => [i, progress, progress && (at - position) / progress])
  const between = indicesInView(layout, position).map((i): Pose => [i, 1, 0])
  const poses = [...between, ...hold(from, -share * way), ...hold(to, (1 - share) * way)]
  return [...new Map(poses.map((pose) => [pose[0], pose])).values()]
}

/** Makes the function that gives the poses for each frame. */
export function createPoses(pager: InternalPager): (effect: Effect, position: number) => Pose[] {
  const viewport = viewportOf(pager)
  let last = 0
  let destination: number | undefined
  let trip: Trip | undefined

  function planTrip(to: number): Trip | undefined {
    const { layout } = pager
    const { longest, gap, view } = layout
    const isFar = Math.abs(to - last) > FAR_ITEMS * (longest + gap) && longest > view / 2
    if (!trip)
      return isFar
        ? { start: last, from: layout.offsetOf(layout.pageAt(last), last), to }
        : undefined
    // A trip that is cut short goes on from the view that shows more.
    const from = Math.abs(last - trip.start) < Math.abs(trip.to - last) ? trip.from : trip.to
    return { start: last, from, to }
  }

  return (effect, position) => {
    const next =
      effect.isDirect && viewport.state() === 'animating' ? viewport.destination() : undefined
    if (next !== destination) trip = next === undefined ? undefined : planTrip(next)
    destination = next
    last = position
    return trip ? posesOn(pager.layout, position, trip) : posesAt(pager.layout, position, effect)
  }
}
