// Converts between scroll positions and places on a scrollbar's track, which run from 0 to 1.
import { wrap } from '../../layout/geometry'
import type { InternalPager } from '../../pager/internal'
import { scrollExtentOf } from '../../scrolling/progress'
import { clamp } from '../../util/math'

/** The scroll positions that the track stands for. In a loop, this is the repetition near `position`. */
function extentAt(pager: InternalPager, position: number): { start: number; length: number } {
  const { layout } = pager
  const { loopLength, count } = layout
  if (!loopLength) {
    const [start, end] = scrollExtentOf(pager)
    return { start, length: end - start }
  }
  const first = layout.offsetOf(0, position)
  const length = layout.offsetOf(count - 1, first, 1) - first
  const fromMiddle = wrap(position - first - length / 2, loopLength)
  return { start: position - fromMiddle - length / 2, length }
}

export function placeOf(pager: InternalPager, position: number): number {
  const { start, length } = extentAt(pager, position)
  return length > 0 ? clamp((position - start) / length, 0, 1) : 0
}

/** The scroll position for a place. In a loop, it is in the same repetition as `from`. */
export function positionAt(pager: InternalPager, place: number, from: number): number {
  const { start, length } = extentAt(pager, from)
  return start + place * length
}

/** The share of the content that is in view, from 0 to 1. */
export function visibleShareOf(pager: InternalPager, position: number): number {
  const { view, loopLength } = pager.layout
  if (!view) return 1 / Math.max(1, pager.numPages)
  return Math.min(1, view / (loopLength || view + extentAt(pager, position).length))
}
