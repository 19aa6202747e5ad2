import { runEffect } from '../effects/run'
import type { Effect } from '../effects/types'
import { gapOf, overlapOf, shiftOf, stopOf, wrap } from '../layout/geometry'
import { onFrames } from '../pager/frames'
import type { Behaviour } from '../pager/types'
import { all, listen } from '../util/events'
import { clamp } from '../util/math'
import { adoptStyles } from '../util/styles'
import { write } from '../util/write'

export interface EffectsOptions {
  /** Styles each item in view by its signed distance from the alignment point, in items. */
  effect?: Effect
  /** Reports how far along the whole track the root is, from 0 to 1. */
  onProgress?: (progress: number) => void
}

/** Snap points follow transforms. So with an effect, CSS snaps only under a finger. */
const CSS = '[data-unsnapped]{scroll-snap-type:none!important}'

/** An item that shows less than this is out of view: positions are rounded. */
const SLIVER_PX = 1

/** Runs `effect` and `onProgress` once in each frame that moves, from the cached geometry. */
export const effects: Behaviour<EffectsOptions> = (pager) => {
  const { el } = pager
  // The items in view, each with what its effect last returned.
  let drawn = new Map<HTMLElement, unknown>()
  let drawnFor: unknown[] = []
  let reported: number
  let transforms: [HTMLElement, string][] = []

  const release = (undo: unknown): unknown =>
    typeof undo === 'function' && runEffect(pager, undo as () => void)

  const unsnap = (): void => {
    adoptStyles(el, CSS)
    write(el, 'data-unsnapped', !!pager.options.effect)
  }

  const draw = (position: number): void => {
    const layout = pager.layout!
    const { items, boxes, view, lap, range, offsets, facing } = layout
    const { effect, onProgress } = pager.options
    const drawFor = [position, layout, effect]
    if (drawFor.every((value, i) => value === drawnFor[i])) return

    const before = drawn
    // Another effect may set other styles, so the old one's come off first.
    if (effect !== drawnFor[2]) before.forEach((undo, item) => before.delete(item) && release(undo))
    drawn = new Map()
    drawnFor = drawFor

    const margin = ((effect?.reach ?? 1) - 1) * view
    const gap = gapOf(boxes)
    boxes.forEach((box, i) => {
      if (!effect || overlapOf(layout, box, position) + margin <= SLIVER_PX) return
      const stride = box.end - box.start + gap
      const progress = (stopOf(layout, box) + shiftOf(layout, box, position) - position) / stride
      const context = { axis: pager.axis, stride: stride * facing }
      drawn.set(
        items[i],
        runEffect(pager, () => effect(items[i], progress, context)),
      )
    })
    before.forEach((undo, item) => drawn.has(item) || release(undo))

    const progress = lap
      ? (wrap((position - offsets[0]) / lap, 1) + 1) % 1
      : clamp(position / range, 0, 1)
    if (progress !== reported) onProgress?.((reported = progress))
  }

  return all(
    // Transforms would stretch the range that is measured.
    pager.on('measure', () => {
      transforms = (pager.layout?.items ?? []).map((item) => [item, item.style.transform])
      for (const [item, transform] of transforms) if (transform) item.style.transform = 'none'
    }),
    pager.on('layout', () => {
      for (const [item, transform] of transforms.splice(0))
        if (transform) item.style.transform = transform
    }),
    listen(el, 'touchstart', () => write(el, 'data-unsnapped'), { passive: true }),
    listen(el, 'click', unsnap),
    pager.on('rest', unsnap),
    onFrames(pager, draw),
    () => drawn.forEach(release),
  )
}
