// Computes the `progress` and `stride` that an effect receives for each item. Progress is normally
// the item's signed distance from its snap position, in items. The exception is a direct move: with
// an effect such as `fade`, an animation to a distant page goes straight from the first view to the
// last, without flashing the items in between.
import type { Effect } from '../../effects/types'
import { indicesInView, shiftOf, snapPositionOf } from '../../layout/geometry'
import type { Layout } from '../../layout/layout'
import { viewportOf } from '../../pager/root'
import type { InternalPager } from '../../pager/internal'
import { matches } from '../../util/dom'
import { clamp } from '../../util/math'

/** An item's index in the layout, its progress, and the pixels that equal a progress of 1. */
export type ItemProgress = [index: number, progress: number, stride: number]

/** A move of more than this many items would show other items on the way. */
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

/**
 * A direct move. `start` is the scroll position at which it began; `from` and `to` are the
 * positions of the two views that it fades between.
 */
interface DirectMove {
  start: number
  from: number
  to: number
}

/**
 * Treats the first and last views of a direct move as neighbours. The items in between get a
 * progress of 1, which hides them.
 */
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

/** Returns the function to call in each frame for the progress of every item to be styled. */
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
    // If a direct move is interrupted, the next starts from whichever view is more visible.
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
