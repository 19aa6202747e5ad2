// The spring on the compositor, which keeps it moving through a busy main thread.
import { indicesInView, shiftOf } from '../../layout/geometry'
import { getScroll, isTransformed, setScroll } from '../../layout/scroller'
import { instantScrollTo, type Motion } from '../../motion/instant'
import { HEAD_START_MS, planSpring, springScrollTo } from '../../motion/spring'
import { handOver } from '../../motion/velocity'
import { pagerOf } from '../../pager/registry'
import { computedStyleOf, supports, windowOf } from '../../util/dom'
import { listen } from '../../util/events'

/** The course is given to the compositor as a point for each frame, up to this many. */
const FRAME_MS = 16
const MAX_KEYFRAMES = 60
/** Each page on the way becomes a layer, so a far jump goes without. */
const MAX_VIEWS = 2

const isFixed = (style: CSSStyleDeclaration): boolean =>
  style.position === 'fixed' || style.backgroundAttachment.includes('fixed')

/** Whether a transform around an element would move something of it that has to stay put in the window. */
function mayBeFixed(node: Element): boolean {
  // The shapes of a drawing are not positioned by CSS.
  if ((node as Partial<SVGElement>).ownerSVGElement) return false
  const hasFixed = (pseudo: string): boolean => {
    const style = windowOf(node).getComputedStyle(node, pseudo)
    return style.content !== 'none' && isFixed(style)
  }
  // What lies in a web component may be out of our sight.
  const mayHideContent =
    node.shadowRoot !== null || (node.localName.includes('-') && !pagerOf(node))
  return (
    mayHideContent || isFixed(computedStyleOf(node)) || hasFixed('::before') || hasFixed('::after')
  )
}

/** Whether a transform of ours would disturb nothing of a page. It reads the style of all in it. */
const canTransformSafely = (page: HTMLElement): boolean =>
  supports(page, 'animate') &&
  !isTransformed(page) &&
  computedStyleOf(page).position !== 'sticky' &&
  ![page, ...page.getElementsByTagName('*')].some(mayBeFixed)

/** The pages in view at some time between two positions, if a transform can show them there. */
function pagesOnTheWay(el: HTMLElement, from: number, to: number): HTMLElement[] {
  const pager = pagerOf(el)
  // What is drawn from the scroll position would see none of the way.
  if (!pager || el.hasAttribute('data-snappy-effect')) return []
  const { layout } = pager
  const { view, loopLength, longest, boxes, items } = layout
  if (Math.abs(to - from) > view * MAX_VIEWS) return []

  const indices = indicesInView(layout, (from + to) / 2, Math.abs(to - from) / 2)
  // A short loop moves its items from one side of the view to the other.
  const staysPut = (i: number): boolean =>
    shiftOf(layout, boxes[i], from) === shiftOf(layout, boxes[i], to)
  if (loopLength && (loopLength < view + longest || !indices.every(staysPut))) return []
  const pages = indices.map((i) => items[i])
  return pages.every(canTransformSafely) ? pages : []
}

/** The spring for busy pages: the root jumps, and a Web Animation brings the pages after it. */
export const steadyScrollTo: Motion = (el, axis, offset, duration, done) => {
  const pages = pagesOnTheWay(el, Math.abs(getScroll(el, axis)), Math.abs(offset))
  if (!pages.length) return springScrollTo(el, axis, offset, duration, done)
  const spring = planSpring(el, axis, offset, duration)
  if (!spring) return instantScrollTo(el, axis, offset, 0, done)

  const count = Math.min(MAX_KEYFRAMES, Math.ceil(duration / FRAME_MS))
  const transform = Array.from(
    { length: count + 1 },
    (_, i) => `translate${axis}(${offset - spring.offsetAt((duration * i) / count)}px)`,
  )
  setScroll(el, axis, offset)
  const animations = pages.map((page) =>
    page.animate({ transform }, { duration, delay: -HEAD_START_MS }),
  )
  const [clock] = animations
  // The browser may jump to an anchor meanwhile, to where the animation shows that.
  const release = listen(el, 'scroll', () => setScroll(el, axis, offset))
  clock.onfinish = () => {
    release()
    done?.()
  }

  return () => {
    release()
    const time = Number(clock.currentTime) + HEAD_START_MS
    for (const animation of animations) animation.cancel()
    setScroll(el, axis, spring.offsetAt(time))
    handOver(el, axis, spring.velocityAt(time))
  }
}
