// What an effect is told of each item.
import type { Effect } from '../../effects/types'
import { indicesInView, shiftOf, snapPositionOf } from '../../layout/geometry'
import type { Layout } from '../../layout/layout'
import { viewportOf } from '../../pager/root'
import type { InternalPager } from '../../pager/internal'
import { matches } from '../../util/dom'
import { clamp } from '../../util/math'

/** An item's index in the layout, its progress, and the pixels that a progress of 1 stands for. */
export type ItemProgress = [index: number, progress: number, stride: number]

/** A move of more than this many items would show others on its way. */
const FAR_ITEMS = 1.5

function progressByDistance(
  layout: Layout,
  position: number,
  { reach = 1, needsFullPages }: Effect,
): ItemProgress[] {
  const indices = indicesInView(layout, position, (reach - 1) * layout.view)
  const isSuspended =
    needsFullPages && indices.some((i) => matches(layout.items[i], '[data-page-size=auto]'))
  return indices.map((i) => {
    const box = layout.boxes[i]
    const stride = box.end - box.start + layout.gap
    const distance = snapPositionOf(layout, box) + shiftOf(layout, box, position) - position
    return [i, isSuspended ? 0 : distance / stride, stride]
  })
}

/** A far move, with the positions of the two views that it fades between. */
interface DirectMove {
  start: number
  from: number
  to: number
}

/** Shows the first and the last view of a trip as if they were neighbours, and nothing between. */
function progressInDirectMove(
  layout: Layout,
  position: number,
  { start, from, to }: DirectMove,
): ItemProgress[] {
  const share = clamp((position - start) / (to - start), 0, 1)
  const direction = Math.sign(to - start)
  const progressOfView = (at: number, progress: number): ItemProgress[] =>
    indicesInView(layout, at).map((i) => [i, progress, progress && (at - position) / progress])
  const between = indicesInView(layout, position).map((i): ItemProgress => [i, 1, 0])
  const entries = [
    ...between,
    ...progressOfView(from, -share * direction),
    ...progressOfView(to, (1 - share) * direction),
  ]
  return [...new Map(entries.map((entry) => [entry[0], entry])).values()]
}

/** Makes the function that gives the poses for each frame. */
export function createItemProgress(
  pager: InternalPager,
): (effect: Effect, position: number) => ItemProgress[] {
  const viewport = viewportOf(pager)
  let lastPosition = 0
  let destination: number | undefined
  let directMove: DirectMove | undefined

  function planDirectMove(to: number): DirectMove | undefined {
    const { layout } = pager
    const { longest, gap, view } = layout
    const isFar = Math.abs(to - lastPosition) > FAR_ITEMS * (longest + gap) && longest > view / 2
    if (!directMove)
      return isFar
        ? {
            start: lastPosition,
            from: layout.offsetOf(layout.pageAt(lastPosition), lastPosition),
            to,
          }
        : undefined
    // A trip that is cut short goes on from the view that shows more.
    const from =
      Math.abs(lastPosition - directMove.start) < Math.abs(directMove.to - lastPosition)
        ? directMove.from
        : directMove.to
    return { start: lastPosition, from, to }
  }

  return (effect, position) => {
    const next =
      effect.isDirect && viewport.state() === 'animating' ? viewport.destination() : undefined
    if (next !== destination) directMove = next === undefined ? undefined : planDirectMove(next)
    destination = next
    lastPosition = position
    return directMove
      ? progressInDirectMove(pager.layout, position, directMove)
      : progressByDistance(pager.layout, position, effect)
  }
}
