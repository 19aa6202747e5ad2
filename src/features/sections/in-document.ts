import { routerOf } from '../../input/wheel-router'
import type { DocumentWheel } from '../../input/wheel-scrolling'
import { destinationOf, smoothScrollTo, stopSmoothScroll } from '../../motion/smooth-scroll'
import { start } from '../../pager/pager'
import { PASS, type Gesture, type Guard } from '../../pager/rules'
import type { InternalBehaviour } from '../../pager/internal'
import { containsDeep } from '../../util/dom'
import { addTo, combine } from '../../util/events'
import { nearestToZero } from '../../util/math'
import { distanceIn, scrollerAround, shareShown, touchOutside } from '../placement/placement'
import { needsScript, scrollInstead, scrollsAround } from '../placement/scroll-document'

/** A root that fills this share of the window handles gestures on behalf of the document. */
const FILLING_SHARE = 0.6

/**
 * Lets a root that fills most of the window handle gestures made anywhere in the document. If the
 * root is partly out of view, a gesture first scrolls it fully into view instead of turning a page.
 */
export const inDocument: InternalBehaviour = (pager) => {
  const { el } = pager

  /** How far to scroll to bring the root fully into view; 0 if it already is. */
  function distance(scroller = scrollerAround(el)): number {
    // A pinned root corrects the last few pixels itself.
    return scroller && !el.hasAttribute('data-pinned') ? distanceIn(scroller, el, nearestToZero) : 0
  }

  function handlesOutsideGesture(gesture: Gesture): boolean {
    const { input, path, direction } = gesture
    const share = shareShown(el, gesture)
    if (input !== 'key') return share >= FILLING_SHARE
    // Keys that scroll the document away from the root are left to the document.
    if (distance() * direction < 0) return false
    // If the focus is on the root's ancestor, such as the body, a visible root of any size gets
    // keys.
    return share >= FILLING_SHARE || (share > 0 && containsDeep(path[0], el))
  }

  const guard: Guard = (gesture, next) => {
    const isOutside = !gesture.path.includes(el)
    if (gesture.input === 'mouse') return next(gesture)
    if (isOutside && !handlesOutsideGesture(gesture)) return PASS
    const claim = next({ ...gesture, path: isOutside ? [el] : gesture.path, actsAsDocument: true })
    const scroller = scrollerAround(el)
    if (claim.pass || !scroller || !distance(scroller)) return claim
    return {
      act: () => smoothScrollTo(scroller, 'Y', scroller.scrollTop + distance(scroller), true),
    }
  }

  function handleWheel(wheel: DocumentWheel): boolean {
    const scroller = wheel.isAtWindow && pager.settings.isEnabled && scrollerAround(el)
    if (
      scroller &&
      scrollsAround(el, scroller, wheel) &&
      needsScript(el, scroller, wheel, distance(scroller))
    )
      scrollInstead(scroller, wheel, destinationOf(scroller, 'Y') + wheel.travel)
    return false
  }

  start(pager, [touchOutside])
  return combine(
    addTo(pager.guards, guard),
    routerOf(el).addDocumentHandler({ handleWheel }),
    () => {
      const scroller = scrollerAround(el)
      if (scroller) stopSmoothScroll(scroller)
    },
  )
}
