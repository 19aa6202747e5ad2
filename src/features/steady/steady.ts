// Runs the spring animation on the compositor, so that it stays smooth while the main thread is
// busy.
import { indicesInView, shiftOf } from '../../layout/geometry'
import { getScroll, isTransformed, setScroll } from '../../layout/scroller'
import { instantScrollTo, type Motion } from '../../motion/instant'
import { HEAD_START_MS, planSpring, springScrollTo } from '../../motion/spring'
import { setReleaseVelocity } from '../../motion/velocity'
import { pagerOf } from '../../pager/registry'
import { computedStyleOf, supports, windowOf } from '../../util/dom'
import { listen } from '../../util/events'

/** The spring is sampled into one keyframe for each frame, up to `MAX_KEYFRAMES`. */
const FRAME_MS = 16
const MAX_KEYFRAMES = 60
/** Each animated page becomes a layer, so jumps of more viewports than this use the normal spring. */
const MAX_VIEWS = 2

const isFixed = (style: CSSStyleDeclaration): boolean =>
  style.position === 'fixed' || style.backgroundAttachment.includes('fixed')

/** Whether an element may be, or contain, something fixed that a transformed ancestor would move. */
function mayBeFixed(node: Element): boolean {
  // Elements inside an SVG are not positioned by CSS.
  if ((node as Partial<SVGElement>).ownerSVGElement) return false
  const hasFixed = (pseudo: string): boolean => {
    const style = windowOf(node).getComputedStyle(node, pseudo)
    return style.content !== 'none' && isFixed(style)
  }
  // A web component may contain fixed elements that we cannot inspect.
  const mayHideContent =
    node.shadowRoot !== null || (node.localName.includes('-') && !pagerOf(node))
  return (
    mayHideContent || isFixed(computedStyleOf(node)) || hasFixed('::before') || hasFixed('::after')
  )
}

/** Whether a page can be transformed without side effects. Reads the style of every descendant. */
const canTransformSafely = (page: HTMLElement): boolean =>
  supports(page, 'animate') &&
  !isTransformed(page) &&
  computedStyleOf(page).position !== 'sticky' &&
  ![page, ...page.getElementsByTagName('*')].some(mayBeFixed)

/**
 * The pages that are visible at some point between two scroll positions. Empty if the move cannot
 * be animated with transforms.
 */
function pagesOnTheWay(el: HTMLElement, from: number, to: number): HTMLElement[] {
  const pager = pagerOf(el)
  // Effects are driven by the scroll position, which would jump straight to the end.
  if (!pager || el.hasAttribute('data-snappy-effect')) return []
  const { layout } = pager
  const { view, loopLength, longest, boxes, items } = layout
  if (Math.abs(to - from) > view * MAX_VIEWS) return []

  const indices = indicesInView(layout, (from + to) / 2, Math.abs(to - from) / 2)
  // A short loop moves items from one side of the viewport to the other during the scroll.
  const staysPut = (i: number): boolean =>
    shiftOf(layout, boxes[i], from) === shiftOf(layout, boxes[i], to)
  if (loopLength && (loopLength < view + longest || !indices.every(staysPut))) return []
  const pages = indices.map((i) => items[i])
  return pages.every(canTransformSafely) ? pages : []
}

/**
 * A spring for busy pages. The scroll position jumps to the destination at once, and a Web
 * Animation translates the pages from where they were to where they belong.
 */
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
  // Hold the scroll position: during the animation the browser may jump to an anchor, using the
  // anchor's transformed position.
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
    setReleaseVelocity(el, axis, spring.velocityAt(time))
  }
}
