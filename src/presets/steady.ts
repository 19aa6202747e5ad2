/**
 * The spring, kept moving through a busy main thread.
 *
 * Script scrolls the root in each frame, so the position is always true. Two animations of the
 * pages, which the compositor runs, add what script has fallen behind: one takes the scroll off
 * again, and the other follows the spring's course. While script keeps up, they cancel out.
 */
import { indicesInView } from '../layout/geometry'
import { getScroll, isTransformed, setScroll } from '../layout/scroller'
import type { Motion } from '../motion/instant'
import { createSpring, type Course } from '../motion/spring'
import { pagerOf } from '../pager/registry'
import type { Axis } from '../util/axis'
import { windowOf } from '../util/dom'
import type { Cleanup } from '../util/events'
import { abs, ceil, max, min } from '../util/math'

/** The course is given to the compositor as a point for each frame, up to this many. */
const FRAME_MS = 16
const MOST_POINTS = 60
/** Each page on the way becomes a layer, so a far jump goes without. */
const MOST_VIEWS = 2.5
/** Up to this many elements, looking through the pages and painting them as layers costs next to nothing. */
const LIGHT_ELEMENTS = 300
/** A new transform makes the browser lay out the whole row, which takes too long with more items. */
const MOST_ITEMS = 500

type ScrollTimelineClass = new (options: { source: Element; axis: string }) => AnimationTimeline

/** Whether a transform on a page would move something in it that has to stay put in the window. */
function holdsFixed(nodes: Element[]): boolean {
  return nodes.some((node) => {
    const view = windowOf(node)
    const isFixed = (pseudo?: string): boolean => {
      const style = view.getComputedStyle(node, pseudo)
      return style.position === 'fixed' || style.backgroundAttachment.includes('fixed')
    }
    // What lies in a web component may be out of our sight.
    const isSealed = node.shadowRoot !== null || (node.localName.includes('-') && !pagerOf(node))
    return isSealed || isFixed() || isFixed('::before') || isFixed('::after')
  })
}

/** The pages that a move passes, if the compositor can carry them. */
function pagesFor(el: HTMLElement, from: number, to: number, mostElements: number): HTMLElement[] {
  const layout = pagerOf(el)?.layout
  if (!layout || layout.lap || abs(to - from) > layout.view * MOST_VIEWS) return []
  const pages = indicesInView(layout, abs(from + to) / 2, abs(to - from) / 2).map(
    (i) => layout.items[i],
  )
  const inside = pages.map((page) => page.getElementsByTagName('*'))
  if (inside.reduce((count, list) => count + list.length, 0) > mostElements) return []
  const movesItself = (page: HTMLElement): boolean =>
    isTransformed(page) ||
    page.getAnimations().length > 0 ||
    windowOf(page).getComputedStyle(page).position === 'sticky'
  return pages.some(movesItself) || holdsFixed([...pages, ...inside.flatMap((list) => [...list])])
    ? []
    : pages
}

function carry(
  el: HTMLElement,
  axis: Axis,
  course: Course,
  mostElements: number,
): Cleanup | undefined {
  const { offsetAt, start, duration } = course
  const view = windowOf(el)
  const { ScrollTimeline } = view as { ScrollTimeline?: ScrollTimelineClass }
  const [from, to] = [offsetAt(0), offsetAt(duration)]
  const pages = ScrollTimeline ? pagesFor(el, from, to, mostElements) : []
  if (!ScrollTimeline || !pages.length) return undefined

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

/** The presets' motion. Making heavy pages into layers would drop more frames than it saves. */
export const presetScrollTo: Motion = /* @__PURE__ */ createSpring((el, axis, course) => {
  const isLongRow = (pagerOf(el)?.layout.items.length ?? 0) > MOST_ITEMS
  return isLongRow ? undefined : carry(el, axis, course, LIGHT_ELEMENTS)
})

/** The spring, which the compositor carries on pages of any weight. */
export const steadyScrollTo: Motion = /* @__PURE__ */ createSpring((el, axis, course) =>
  carry(el, axis, course, Infinity),
)
