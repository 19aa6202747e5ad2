import { ROUNDING_PX, stopOf, type Layout } from '../layout/geometry'
import { getPosition, setPosition } from '../layout/scroller'
import { mountedNear, placeAt, positionOf, strideOf } from '../layout/stretch'
import { onFrames } from '../pager/frames'
import type { Behaviour } from '../pager/types'
import { all, listen } from '../util/events'
import { abs, clamp, round } from '../util/math'
import { adoptStyles } from '../util/styles'

interface WindowingOptions {
  /** The page of the first item that is mounted, and how many should be. */
  firstMounted: number
  numMounted: number
  /** Called when the root holds another number of items than that. */
  onMiscount(): void
}

/**
 * Two spacers stand for the pages `--_before` and `--_after` the mounted ones. A gallery's also
 * keep the room that its preset gives them. That formula is spelt out again: with a shared
 * constant, bundlers no longer drop the preset. The scrollbar would show only this stretch.
 */
const CSS =
  '[data-virtual]{scrollbar-width:none}' +
  '[data-virtual]::before,[data-virtual]::after{content:"";flex-shrink:0;width:auto;flex-basis:calc(var(--_before)*100%)}' +
  '[data-virtual]::after{--_before:var(--_after)}' +
  '[data-virtual][data-spacers]::before,[data-virtual][data-spacers]::after{flex-basis:calc(' +
  'max(0px,var(--_share)*(100% - 2*var(--snappy-scroll-padding) - var(--_size)) + var(--snappy-scroll-padding) - var(--snappy-gap))' +
  ' + var(--_before)*(var(--_size) + var(--snappy-gap)))}'

/** A drag to the next page stays within this many pages, and so is reported once, at its end. */
const DRAG_PAGES = 1.05

const hasGeometry = (layout?: Layout): layout is Layout => !!(layout?.view && layout.boxes[0])

/** Makes a few mounted items stand for a long list: it numbers them from `firstMounted`. */
export const windowing: Behaviour<WindowingOptions> = (pager) => {
  const { el } = pager
  let old: Layout | undefined
  // As last seen: by the time of a new layout, the browser may have clamped it.
  let position = 0
  // The page that `follow` last asked for in this scroll.
  let followed: number | undefined

  /** Where the root belongs in a new layout, so that what was in view stays there. */
  const positionIn = (layout: Layout): number => {
    const page = mountedNear(layout, pager.options.page!)
    if (!hasGeometry(old)) return old ? layout.offsets[page] : position
    const place = placeAt(old, position)
    if (page !== pager.page && page !== followed && !(round(place) in layout.offsets)) {
      // A move has unmounted it. Go on from the nearest page or, in a far jump, from the new one.
      return layout.offsets[pager.page in layout.offsets ? mountedNear(layout, place) : page]
    }
    // Among unmounted pages the sums are rough, and a needless correction would end a fling.
    const tolerance = round(place) in old.offsets ? ROUNDING_PX : strideOf(layout)
    const kept = positionOf(layout, place)
    return abs(kept - position) > tolerance ? kept : position
  }

  const renumber = (): void => {
    const layout = pager.layout!
    const { firstMounted, numMounted, numPages, onMiscount } = pager.options
    if (layout.items.length !== numMounted) onMiscount()
    const pages = (layout.pages = layout.boxes.map((_, i) => firstMounted + i))
    // Not an array, which would take memory for every page.
    const offsets = (layout.offsets = { length: numPages } as number[])
    layout.boxes.forEach(
      (box, i) => (offsets[pages[i]] = clamp(stopOf(layout, box), 0, layout.range)),
    )

    const shift = hasGeometry(layout) ? positionIn(layout) - position : 0
    if (shift) {
      setPosition(el, pager.axis, (position += shift))
      // Any other root aims at its page anew.
      if (pager.isFree) pager.aim = position
      // A marquee counts its own position, and reads the root's again only after a scroll.
      if (pager.isHeld && !pager.isScrolling) [true, false].forEach(pager.setScrolling)
    }
    // A page is known by its index, so `measuring` gets no old item to stay with.
    if (old) old.items = []
    old = layout
  }

  /** Brings the page, and so the mounted ones, along once the user has scrolled `slack` pages. */
  const follow = (slack: number): void => {
    if (!hasGeometry(old) || !pager.isScrolling || pager.isAnimating || !pager.mayTurn()) return
    const place = clamp(placeAt(old, position), 0, pager.numPages - 1)
    if (abs(place - pager.target) > slack && round(place) !== followed)
      pager.request((followed = round(place)), { source: 'scroll', stay: true })
  }

  adoptStyles(el, CSS)
  return all(
    pager.on('layout', renumber),
    pager.on(
      'update',
      () => (pager.visibleItems &&= pager.visibleItems.map((i) => i + pager.options.firstMounted)),
    ),
    pager.on('rest', () => (followed = undefined)),
    // The browser picks a swipe's snap point early, so the next page has to be there by then.
    listen(
      el,
      'touchstart',
      () => {
        position = getPosition(el, pager.axis)
        follow(0.5)
      },
      { passive: true },
    ),
    onFrames(pager, (current) => {
      position = current
      // Otherwise CSS snaps to a mounted page, though a hard swipe may overshoot it for a moment.
      if (pager.isFree || pager.isHeld) follow(pager.isFree ? 0.5 : DRAG_PAGES)
    }),
  )
}
