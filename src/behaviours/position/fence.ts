import { indicesInView, shiftOf } from '../../layout/geometry'
import type { Pager } from '../../pager/types'
import { abs, clamp } from '../../util/math'
import { adoptStyles } from '../../util/styles'
import css from './fence.css?inline'

/** The next page is at most about one view away, and the one after it about two. */
const FENCE_VIEWS = 1.5
/** The hardest fling ends within half of this, so no item further off can be its nearest snap point. */
const REACH_PX = 40_000

/**
 * Keeps a swipe to the pages beside the one it began on, by taking the others out of the snapping.
 * Chromium ignores `scroll-snap-stop` once a finger has covered half of the way.
 */
export interface Fence {
  /** Puts it up for a swipe that begins at a position, while the last, of this travel, may still run. */
  raise(position: number, lastTravel: number): void
  /** Keeps it in place while the items or the coordinates move. */
  mend(position: number): void
  /** The nearest position to this one that lies inside it. */
  contain(position: number): number
  /** Takes its marks off until the next `mend`. */
  lower(): void
  remove(): void
}

export function createFence(pager: Pager): Fence {
  // The page that the swipe counts from. It is no position, since a virtual list moves those.
  let origin: { page: number; near: number } | undefined
  let fenced = new Set<HTMLElement>()

  const findCentre = (): number | undefined =>
    origin && pager.layout.offsetOf(origin.page, origin.near)

  function mark(far: Set<HTMLElement>): void {
    for (const item of fenced) if (!far.has(item)) pager.writer.set(item, 'data-snappy-far', false)
    for (const item of far) pager.writer.set(item, 'data-snappy-far', true)
    fenced = far
  }

  function contain(position: number): number {
    const { view } = pager.layout
    const centre = findCentre() ?? position
    const isInside = abs(position - centre) < view * FENCE_VIEWS
    return isInside ? position : clamp(position, centre - view, centre + view)
  }

  function mend(position: number): void {
    const centre = findCentre()
    if (centre === undefined) return
    const { layout } = pager
    const { items, boxes, pages, lap, view } = layout
    const isFar = (i: number): boolean => {
      const near = lap ? boxes[i].start + shiftOf(layout, boxes[i], position) : position
      return abs(layout.offsetOf(pages[i], near) - centre) > view * FENCE_VIEWS
    }
    const far = indicesInView(layout, centre, REACH_PX).filter(isFar)
    mark(new Set(far.map((i) => items[i])))
  }

  const lower = (): void => mark(new Set())

  return {
    lower,
    contain,
    mend,
    raise(position, lastTravel) {
      // A hard swipe overshoots and comes back. One that catches it out there counts from its page,
      // and so does one that comes before a busy page has heard how far the last has got.
      const { layout } = pager
      const isLagging =
        layout.pageAt(position) === origin?.page && abs(lastTravel) > layout.view / 2
      const near = contain(isLagging ? position + lastTravel : position)
      origin = { page: layout.pageAt(near), near }
      if (layout.items.length) adoptStyles(pager.el, css)
      mend(position)
    },
    remove() {
      origin = undefined
      lower()
    },
  }
}
