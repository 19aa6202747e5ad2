/**
 * The spring, kept moving through a busy main thread.
 *
 * Script scrolls the root in each frame, so the position is always true. Two animations of the
 * pages, which the compositor runs, add what script has fallen behind: one takes the scroll off
 * again, and the other follows the spring's course. While script keeps up, they cancel out.
 */
import { getScroll, setScroll } from '../../layout/scroller'
import type { Motion } from '../../motion/instant'
import { createSpring, type Course } from '../../motion/spring'
import { pagerOf } from '../../pager/registry'
import type { Axis } from '../../util/axis'
import { supports, windowOf } from '../../util/dom'
import type { Cleanup } from '../../util/events'
import { abs, ceil, max, min } from '../../util/math'
import { bearsTransform, countElements, pagesBetween } from './passage'

/** The course is given to the compositor as a point for each frame, up to this many. */
const FRAME_MS = 16
const MOST_POINTS = 60
/** Each page on the way becomes a layer, so a far jump goes without. */
const MOST_VIEWS = 2.5

export interface Limits {
  /** How many elements the pages hold that a move passes. */
  elements: number
  /** How many items the root holds. */
  items: number
}

interface ScrollTimelines {
  ScrollTimeline: new (options: { source: Element; axis: string }) => AnimationTimeline
}

/** The pages that a move passes, if the compositor can carry them. */
export function pagesToCarry(
  el: HTMLElement,
  from: number,
  to: number,
  most: Limits,
): HTMLElement[] {
  const layout = pagerOf(el)?.layout
  if (!layout || !supports(windowOf(el), 'ScrollTimeline')) return []
  if (layout.items.length > most.items || abs(to - from) > layout.view * MOST_VIEWS) return []
  const pages = pagesBetween(el, from, to)
  return countElements(pages) <= most.elements && pages.every(bearsTransform) ? pages : []
}

/** Has the compositor go along with a move, if it can. Returns the function that ends this. */
export function carry(
  el: HTMLElement,
  axis: Axis,
  course: Course,
  most: Limits,
): Cleanup | undefined {
  const { offsetAt, start, duration } = course
  const view = windowOf(el)
  const [from, to] = [offsetAt(0), offsetAt(duration)]
  const pages = pagesToCarry(el, from, to, most)
  if (!pages.length) return undefined

  const count = min(MOST_POINTS, ceil(duration / FRAME_MS))
  const points = Array.from({ length: count + 1 }, (_, i) => offsetAt((duration * i) / count))
  // A spring that is turned round first goes on the other way.
  const facing = from + to < 0 ? -1 : 1
  const [near, far] = [
    min(...points.map((at) => at * facing)),
    max(...points.map((at) => at * facing)),
  ].map((at) => max(0, at))
  const along = { transform: points.map((at) => `translate${axis}(${near * facing - at}px)`) }
  const back = { translate: ['0px', `${axis === 'X' ? '' : '0px '}${(far - near) * facing}px`] }
  const { ScrollTimeline } = view as unknown as ScrollTimelines
  const timeline = new ScrollTimeline({ source: el, axis: axis.toLowerCase() })
  const byScroll = {
    timeline,
    fill: 'both',
    rangeStart: `${near}px`,
    rangeEnd: `${far}px`,
  } as const

  const animations = pages.flatMap((page) => {
    const timed = page.animate(along, { duration, fill: 'both' })
    timed.startTime = start
    return [timed, page.animate(back, byScroll)]
  })
  return () => {
    const hasArrived = course.hasArrived()
    // Cut short in a stall, the root catches up with what has been shown.
    const time = view.performance.now() - start - 2 * FRAME_MS
    const isBehind =
      !hasArrived && time > 0 && (offsetAt(time) - getScroll(el, axis)) * (to - from) > 0
    if (isBehind) setScroll(el, axis, offsetAt(time))
    for (const animation of animations) animation.cancel()
  }
}

/** The spring, which the compositor carries on pages of any weight. */
export const steadyScrollTo: Motion = /* @__PURE__ */ createSpring((el, axis, course) =>
  carry(el, axis, course, { elements: Infinity, items: Infinity }),
)
