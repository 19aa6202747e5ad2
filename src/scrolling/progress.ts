import { wrap } from '../layout/geometry'
import { callable, declareOptions } from '../pager/check'
import type { ProgressOptions } from '../pager/options'
import { onFrames, viewportOf } from '../pager/root'
import type { InternalBehaviour, InternalPager } from '../pager/internal'
import { notify } from '../util/callbacks'
import { combine, type Cleanup } from '../util/events'
import { clamp } from '../util/math'
import { hasEnv } from '../util/warn'

/** The first and the last scroll position of content that does not loop. */
export function scrollExtentOf({ layout, container }: InternalPager): [start: number, end: number] {
  // The scroll range of the window has more than the pages, and that of a virtual list has less.
  if (!container && layout.items.length === layout.numItems) return [0, layout.range]
  const last = layout.count - 1
  return [layout.offsetOf(0, 0), layout.offsetOf(last, 0) + layout.overhangOf(last)[1]]
}

/** Converts a scroll position to progress from 0 to 1 through all pages, or through one loop. */
function progressAt(pager: InternalPager, position: number): number {
  const { layout } = pager
  const { loopLength } = layout
  if (loopLength) return (wrap((position - layout.offsetOf(0, position)) / loopLength, 1) + 1) % 1
  const [start, end] = scrollExtentOf(pager)
  // Browsers round the scroll position, so it may end just short of a fractional range.
  return end > start && end - position < 1 ? 1 : clamp((position - start) / (end - start), 0, 1)
}

/** Provides `pager.progress`, and calls `onProgress` once in each frame in which it changes. */
export const progress: InternalBehaviour<ProgressOptions> = (pager) => {
  let reported: number | undefined
  let stopWatching: Cleanup | undefined
  let isRunning = true
  let hasMounted = false

  function report(position: number): void {
    const value = progressAt(pager, position)
    if (value === reported) return
    reported = value
    pager.emit('progress', value)
    notify(pager.options.onProgress, value)
  }

  /** Watching costs a read of the position in each frame, so wait until someone listens. */
  function watch(): void {
    const isWanted = pager.options.onProgress ?? pager.hasListener('progress')
    if (stopWatching || !isWanted || !hasMounted || !isRunning) return
    stopWatching = onFrames(pager, report)
    report(viewportOf(pager).lastPosition())
  }

  pager.readProgress = () => progressAt(pager, viewportOf(pager).position())
  // React sets the refs of later siblings after this behaviour starts, and `onProgress` usually
  // needs such a ref.
  queueMicrotask(() => {
    hasMounted = true
    watch()
  })

  if (hasEnv && process.env.NODE_ENV !== 'production')
    declareOptions(pager, { onProgress: callable })
  return combine(pager.on('change', watch), () => {
    isRunning = false
    stopWatching?.()
  })
}
