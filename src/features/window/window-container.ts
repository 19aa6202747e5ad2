import type { Layout } from '../../layout/layout'
import { edgeOf, getPosition, pixelsOf } from '../../layout/scroller'
import { stopSmoothScroll } from '../../motion/smooth-scroll'
import { persistentState } from '../../pager/pager'
import { viewportOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import type { Move } from '../../pager/types'
import { ancestorsOf, computedStyleOf, windowOf } from '../../util/dom'
import { combine, listen } from '../../util/events'
import { clamp } from '../../util/math'
import { watchSizes } from '../../util/watch-sizes'
import { readFirstLoad } from './first-load'
import { followWindow } from './follow-window'
import { isInSection, samePlaceIn, wasScrolled } from './keep-place'
import { measureWindow } from './measure-window'
import { sectionAt, startOf } from './positions'

/** Makes the window the pager's scroll container. It must start before the other behaviours. */
export const windowContainer: InternalBehaviour = (pager) => {
  const { el } = pager
  const view = windowOf(el)
  const { scrollingElement, documentElement } = el.ownerDocument
  const scroller = (scrollingElement ?? documentElement) as HTMLElement
  const read = (): number => getPosition(scroller, 'Y')
  // Neither a phone's URL bar nor our own scroll lock changes these.
  const windowSize = (): string => [documentElement.offsetWidth, scroller.clientHeight].join()
  let measuredSize = windowSize()
  // Whether the window is where others have scrolled it to, and not where we have.
  let isFollowing = false

  pager.container = {
    el: scroller,
    measure: (items) => measureWindow(scroller, el, items),
    keepPlace,
    destinationFor,
    ...persistentState(pager, readFirstLoad),
  }
  const viewport = viewportOf(pager)
  const follower = followWindow(pager, scroller, {
    beforeScroll() {
      if (windowSize() !== measuredSize) pager.remeasure()
    },
    onFollow: () => (isFollowing = true),
  })

  /** Where the browser would scroll for a link to an element in the current section. */
  function positionOfLink(target: HTMLElement): number {
    const { layout, page } = pager
    const section = layout.items.find((item) => item.contains(target))
    if (section === target || !('offsetTop' in (target as Element))) return startOf(layout, page)
    const top = edgeOf(target, 'Top') - target.clientTop - layout.padBefore
    return clamp(top - pixelsOf(computedStyleOf(target).scrollMarginTop), 0, layout.range)
  }

  /** A router may be about to reset the position. Following waits for that. */
  function followIfResting(): void {
    if (pager.running && viewport.state() === 'resting') follower.follow()
  }

  function destinationFor(move: Move, usual: number, isSamePage: boolean): number | undefined {
    const { layout, page } = pager
    const { source, stay, target } = move
    const isThere = sectionAt(layout, read(), page) === page
    // A slow parent's answer to a scroll, or its lack of one, must not pull the window back.
    if (stay || (source === 'prop' && isFollowing && (isSamePage || isThere))) return undefined
    // The document opens where it is, and not at the first section.
    if (source === 'layout' && (isThere || page === 0)) {
      if (!isThere) queueMicrotask(followIfResting)
      return undefined
    }
    isFollowing = false
    stopSmoothScroll(scroller)
    return target && source !== 'focus' ? positionOfLink(target) : usual
  }

  function keepPlace(oldLayout: Layout, oldPage: number, newPage: number): void {
    const { layout } = pager
    const isResized = measuredSize !== windowSize()
    measuredSize = windowSize()
    if (!layout.view) return
    // The sections have just appeared.
    if (!oldLayout.view) {
      if (newPage > 0) viewport.jumpTo(startOf(layout, newPage))
      else if (layout.pageAt(read()) > 0) followIfResting()
      return
    }

    const isSteered = viewport.state() === 'animating' || viewport.state() === 'held'
    const position = isSteered ? viewport.destination() : follower.lastPosition()
    const page = isSteered ? oldPage : sectionAt(oldLayout, position, oldPage)
    const old = { layout: oldLayout, page, position }
    const samePage =
      page === oldPage ? newPage : layout.pageOfItem(oldLayout.itemOf(page), oldLayout, page)
    const wanted = samePlaceIn(layout, samePage ?? newPage, old, isResized)
    const isKept = isInSection(old) && (isSteered || isResized || !wasScrolled(old, read(), wanted))
    if (isKept) viewport.shift(wanted - position)
    if (isKept || isResized) follower.accept()
  }

  return combine(
    pager.on('plan', (plan) => plan.excluded.push('[data-control],[data-paginator-dots]')),
    listen(view, 'resize', pager.remeasure),
    // Content that grows before or after the root resizes one of these elements.
    watchSizes([el, ...ancestorsOf(el)], pager.remeasure),
    follower.stop,
    () => {
      stopSmoothScroll(scroller)
      pager.container = undefined
    },
  )
}
