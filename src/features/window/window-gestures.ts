// Decides for each gesture in the window whether it turns to a section or scrolls the document.
import { isScroller } from '../../layout/scrollable-content'
import { destinationOf, smoothScrollTo } from '../../motion/smooth-scroll'
import { start } from '../../pager/pager'
import { isAtEnd, scrollerOf } from '../../pager/pages'
import { viewportOf } from '../../pager/root'
import {
  IGNORE,
  PASS,
  sourceOf,
  TURN,
  type Claim,
  type Gesture,
  type Guard,
} from '../../pager/rules'
import type { InternalBehaviour } from '../../pager/internal'
import { windowOf } from '../../util/dom'
import { addTo, combine, createCleanupSlot, listen } from '../../util/events'
import { isZoomed } from '../../util/zoom'
import { isLocked, lockScrolling } from '../../viewport/lock'
import type { DocumentStops } from '../placement/document-stops'
import { IN_PLACE_PX, shareShown, touchOutside } from '../placement/placement'
import { stopDocument } from '../placement/stop-document'
import { pageAhead, scrollsNormally, stopAhead } from './positions'

export const windowGestures: InternalBehaviour = (pager) => {
  const { el } = pager
  const scroller = scrollerOf(pager)
  const viewport = viewportOf(pager)
  const lock = createCleanupSlot()

  const isSteering = (): boolean => viewport.state() === 'animating' || viewport.state() === 'held'

  /** On a busy page, the first scroll event of a drag may come only after its release. */
  const isWhereWeLeftIt = (): boolean =>
    viewport.state() === 'resting' &&
    !isLocked(scroller) &&
    Math.abs(scroller.scrollTop - viewport.lastPosition()) < IN_PLACE_PX

  /** False if the sections are hidden, a menu has locked the document, or the page is zoomed in. */
  const isActive = (): boolean =>
    pager.layout.view > 0 && (isScroller(scroller, 'Y') || isLocked(scroller)) && !isZoomed(el)

  /** What to do with a gesture that would otherwise turn the page from the current one. */
  function turnFrom(position: number, { direction, source, goesToEnd }: Gesture): Claim {
    const page = pageAhead(pager.layout, position, direction)
    if (page === undefined) return isAtEnd(pager, direction) ? PASS : TURN
    // After a scroll by other means, the section ahead may be the current page, or a later one.
    if (goesToEnd || page === pager.beside(direction)) return TURN
    return { act: () => pager.mayTurn() && pager.request(page, { source, step: direction }) }
  }

  const guard: Guard = (gesture, next) => {
    const { input, direction, path, isAlong, goesToEnd } = gesture
    const isOutside = !path.includes(el)
    if (input === 'mouse') return next(gesture)
    if (isOutside && !shareShown(el, gesture)) return PASS
    const claim = next({ ...gesture, path: isOutside ? [el] : path, actsAsDocument: true })
    // jsdom has no layout, so there each gesture turns the page.
    if (claim.content || !isAlong || !scroller.clientHeight) return claim
    if (!isActive()) return PASS
    if (viewport.isLocked()) return IGNORE

    const position = isSteering() ? viewport.destination() : destinationOf(scroller, 'Y')
    if (!goesToEnd && scrollsNormally(pager.layout, position, direction)) return PASS
    return claim.turns ? turnFrom(position, gesture) : claim
  }

  const stops: DocumentStops = {
    scroller: (input) => (sourceOf(pager, input, 'Y') && isActive() ? scroller : undefined),
    stopAhead: (from, direction) => stopAhead(pager.layout, from, direction),
    // A smooth-scrolling library that got any of the wheel would still be scrolling during a turn.
    takesOver: () => true,
    isSteering: () => isSteering() || isWhereWeLeftIt(),
    // A gesture that follows a turn at once scrolls on from where that turn would have ended.
    onApproach() {
      if (viewport.state() !== 'animating') return
      viewport.yieldToBrowser()
      smoothScrollTo(scroller, 'Y', viewport.destination(), true)
    },
  }

  /** Chromium cannot cancel a touch that lands during a fling, and would scroll for it as well. */
  function onTouchMove({ cancelable, isTrusted }: TouchEvent): void {
    if (isTrusted && !cancelable && viewport.state() === 'held' && !isLocked(scroller))
      lock.put(lockScrolling(scroller, 'Y'))
  }

  start(pager, [touchOutside])
  return combine(
    addTo(pager.guards, guard),
    stopDocument(el, stops),
    listen(windowOf(el), 'touchmove', onTouchMove, { passive: true }),
    pager.on('rest', lock.clear),
    lock.clear,
  )
}
