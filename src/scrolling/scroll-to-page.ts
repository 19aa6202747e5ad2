import { callable, declareOptions, within } from '../pager/check'
import type { ScrollingOptions } from '../pager/options'
import { viewportOf } from '../pager/root'
import type { InternalBehaviour } from '../pager/internal'
import type { Move } from '../pager/types'
import { windowOf } from '../util/dom'
import { combine, listen } from '../util/events'
import { clamp } from '../util/math'
import { asFunction, inRange, MILLISECONDS } from '../util/range'
import { hasEnv } from '../util/warn'
import { isZoomed } from '../util/zoom'
import { offsetWithinPage } from './long-pages'
import { scrollToOf } from './options'
import { resetAnchor, anchorOf } from './scroll-anchor'
import { watchAncestors } from './watch-ancestors'

/** Destinations that are closer together than this count as the same. */
const SAME_DESTINATION_PX = 1
const DURATION_MS = 350

/**
 * Keeps the root at the current page. It computes the destination; the viewport does the scrolling.
 */
export const scrollToPage: InternalBehaviour<ScrollingOptions> = (pager) => {
  const viewport = viewportOf(pager)
  let shownPage: number | undefined

  const { visualViewport } = windowOf(pager.el)

  /** A visitor who has zoomed in pans by scrolling the root, and must not be pulled back. */
  const restsAnywhere = (): boolean => pager.settings.isFree || isZoomed(pager.el)

  /**
   * Whether the root is already on its page, or is being moved by a drag or by the browser, which
   * will request a page when it ends.
   */
  function isMovedByOthers(): boolean {
    const state = viewport.state()
    if (state === 'held' || state === 'native') return true
    return state === 'resting' && pager.layout.pageAt(viewport.position()) === pager.page
  }

  function destinationFor(move?: Move, isSamePage = false): number {
    const { layout, page } = pager
    const isOnItsWay = !move || viewport.state() === 'animating'
    const from = isOnItsWay ? viewport.destination() : viewport.position()
    const { pageOffset } = anchorOf(pager)
    if (move?.landingDistance === undefined)
      return layout.offsetOf(page, from - pageOffset, move?.step) + pageOffset
    const landing = from + move.landingDistance
    // By the time a slow parent answers, the root may have gone elsewhere.
    const restsThere = restsAnywhere() && (isSamePage || layout.pageAt(landing) === page)
    return restsThere
      ? clamp(landing, 0, layout.range)
      : layout.offsetOf(page, landing) + pageOffset
  }

  /**
   * Corrects the position if the page's own position has changed, unless the root is being moved by
   * a drag or by the browser.
   */
  function realign(): void {
    const state = viewport.state()
    const isLeftAlone = state === 'animating' || (state === 'resting' && !pager.isScrolling)
    if (!isLeftAlone || restsAnywhere() || pager.container) return
    const destination = destinationFor()
    if (Math.abs(destination - viewport.destination()) >= SAME_DESTINATION_PX)
      viewport.jumpTo(destination)
  }

  /** Undefined if the scroll container is to stay where it is. */
  function allowedDestinationFor(move: Move, isSamePage: boolean): number | undefined {
    const usual = destinationFor(move, isSamePage)
    return pager.container ? pager.container.destinationFor(move, usual, isSamePage) : usual
  }

  function showFirst(move?: Move): void {
    const restored = pager.settings.isFree ? viewport.destination() : destinationFor()
    const destination = move ? allowedDestinationFor(move, false) : restored
    if (destination === undefined || (!move && pager.container)) viewport.restHere()
    else viewport.jumpTo(destination)
  }

  function align(move?: Move): void {
    const { page, settings, options, layout } = pager
    const scrollTo = asFunction(move?.scrollTo) ?? scrollToOf(pager)
    const from = shownPage
    const isSamePage = page === from
    shownPage = page
    // After a layout change, `setLayout` has already kept the anchor item in view.
    const keepsAnchor = !move || (move.source === 'layout' && !isSamePage)
    if (!keepsAnchor) resetAnchor(pager, settings.isFree ? 0 : offsetWithinPage(pager, move))
    if (!scrollTo) return
    // On the first update, or after the root was hidden, there is no page to animate from.
    if (from === undefined) return showFirst(move)
    if (keepsAnchor) return realign()
    if (viewport.isHeldByPointer() || (move.stay && isMovedByOthers())) return

    const destination = allowedDestinationFor(move, isSamePage)
    if (destination === undefined) return
    // A virtual list has no pages on the way, unless a drag has brought it near already.
    const isOutOfReach = !layout.isMounted(from) && move.landingDistance === undefined
    if (move.immediate || isOutOfReach) return viewport.jumpTo(destination)
    // If the destination is unchanged, animate only if the root has been moved away from it.
    const isSameDestination =
      isSamePage && Math.abs(destination - viewport.destination()) < SAME_DESTINATION_PX
    if (isSameDestination && (viewport.state() === 'animating' || !pager.isScrolling)) return

    const usual = inRange(MILLISECONDS, options.scrollDuration, DURATION_MS)
    viewport.animateTo(destination, {
      scrollTo,
      duration: inRange(MILLISECONDS, move.duration, usual * (move.durationFactor ?? 1)),
      pause: inRange(MILLISECONDS, options.scrollPause, 0),
    })
  }

  if (hasEnv && process.env.NODE_ENV !== 'production') {
    const time = within(MILLISECONDS)
    declareOptions(pager, {
      scrollTo: (value) =>
        pager.options.defaultScrollTo && typeof value !== 'function'
          ? 'Pass a function, such as nativeScrollTo or instantScrollTo. Using the default motion.'
          : callable(value),
      jumpTo: callable,
      scrollDuration: time,
      scrollPause: time,
    })
  }
  return combine(
    pager.on('update', align),
    pager.on('halt', () => viewport.halt()),
    visualViewport ? listen(visualViewport, 'resize', () => pager.update()) : undefined,
    watchAncestors(pager.el, pager.remeasure, () => {
      if (scrollToOf(pager)) viewport.shift(0)
    }),
  )
}
