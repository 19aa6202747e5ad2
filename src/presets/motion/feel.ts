// How every ready-made paginator moves. The motion is chosen for each turn.
import { getScroll } from '../../layout/scroller'
import type { Motion } from '../../motion/instant'
import { nativeScrollTo } from '../../motion/native'
import { createSpring } from '../../motion/spring'
import { untimed } from '../../motion/untimed'
import { velocityOf } from '../../motion/velocity'
import type { AllOptions } from '../../pager/options'
import { pagerOf } from '../../pager/registry'
import type { Axis } from '../../util/axis'
import { all } from '../../util/events'
import { abs, min } from '../../util/math'
import { carry, pagesToCarry, type Limits } from './steady'
import { countElements, pagesBetween } from './passage'
import { hasStalled, watchStalls } from './stalls'

const DURATION_MS = 250
/** Beyond these, making the pages into layers drops more frames than it saves. */
const LIGHT: Limits = { elements: 300, items: 500 }
/** Beyond these, the browser's work for a scroll by script no longer fits in a slow machine's frame. */
const HEAVY: Limits = { elements: 600, items: 2000 }
/** The browser takes the longer the further it scrolls, so it gets no more than a turn to a neighbour. */
const MOST_VIEWS = 1.5
const MOST_PX = 2000
/** The browser starts from rest, which would show in a root that moves faster than this. */
const STILL_PX_PER_MS = 0.1

/** The spring, which the compositor carries on light pages. */
const timedScrollTo: Motion = /* @__PURE__ */ createSpring(
  (el, axis, course) => carry(el, axis, course, LIGHT) ?? watchStalls(el),
)

/** Whether the spring would stutter in a turn, and the browser's smooth scrolling can stand in. */
function isForBrowser(el: HTMLElement, axis: Axis, to: number): boolean {
  const pager = pagerOf(el)
  // An effect is drawn by script, and would lag behind a scroll that runs without it.
  if (!pager || pager.settings.effect) return false
  const { view, items } = pager.layout
  const from = getScroll(el, axis)
  const isFar = abs(to - from) > min(view * MOST_VIEWS, MOST_PX)
  if (isFar || abs(velocityOf(el, from)) > STILL_PX_PER_MS) return false
  const pages = pagesBetween(el, from, to)
  if (!pages.length) return false
  const isHeavy = items.length > HEAVY.items || countElements(pages) > HEAVY.elements
  return isHeavy || (hasStalled(el) && !pagesToCarry(el, from, to, LIGHT).length)
}

/** The same, or the browser's smooth scrolling, which keeps to no duration. */
const untimedScrollTo: Motion = /* @__PURE__ */ untimed((el, axis, offset, duration, done) => {
  if (!isForBrowser(el, axis, offset)) return timedScrollTo(el, axis, offset, duration, done)
  const stopWatching = watchStalls(el)
  return all(stopWatching, nativeScrollTo(el, axis, offset, duration, all(stopWatching, done)))
}, timedScrollTo)

/** The defaults of motion, given the user's options. */
export const feelOf = ({ scrollDuration }: AllOptions): AllOptions => ({
  scrollTo: scrollDuration === undefined ? untimedScrollTo : timedScrollTo,
  scrollDuration: DURATION_MS,
  interruptible: true,
  releaseAtEdges: true,
})
