import { alignmentOf } from '../../layout/geometry'
import { smoothScrollTo } from '../../motion/smooth-scroll'
import { persistentState } from '../../pager/pager'
import type { InternalPager } from '../../pager/internal'
import type { Direction } from '../../util/axis'
import { computedStyleOf } from '../../util/dom'
import { combine, type Cleanup } from '../../util/events'
import { watchVisibility } from '../../util/watch-visibility'
import { distanceIn, scrollerAround } from '../placement/placement'
import type { PinOptions } from './options'

/** A key or a swipe that leads away from a pin moves the document by this share of its view. */
const LEAVING_SHARE = 0.6

/** The one place in the document at which a pinned root pages. */
export interface PinPosition {
  isOn(): boolean
  /** The element that scrolls around the root, if any does and the pin is on. */
  scroller(): HTMLElement | undefined
  /** The scroller, while it is locked to stop a scroll that could not be cancelled. */
  lockedScroller?: HTMLElement
  /** The pixels by which it has to scroll down for the root to be in place; 0 if it is. */
  distance(scroller?: HTMLElement): number
  /** Hears that the visitor is heading for the root, and shows the page on that side. */
  prepareEntry(direction: Direction): void
  /** Answers a gesture that finds the root out of place. */
  approach(direction: Direction): void
  /** Notes that the visitor is at the root already. */
  noteInside(): void
  stop: Cleanup
}

const createEntryState = (): { isOutside: boolean; wasEntered: boolean } => ({
  isOutside: true,
  wasEntered: false,
})

export function createPinPosition(pager: InternalPager<PinOptions>): PinPosition {
  const { el } = pager
  const entryState = persistentState(pager, createEntryState)

  const align = (top: number, bottom: number): number =>
    top + (bottom - top) * alignmentOf(computedStyleOf(el).scrollSnapAlign)

  const pinPosition: PinPosition = {
    isOn: () => pager.options.pin !== false && pager.settings.isEnabled,
    // A locked scroller does not look like one.
    scroller: () =>
      pinPosition.lockedScroller ?? (pinPosition.isOn() ? scrollerAround(el) : undefined),
    distance: (scroller = pinPosition.scroller()) =>
      scroller ? distanceIn(scroller, el, align) : 0,
    prepareEntry(direction) {
      if (!entryState.isOutside) return
      const keepsStartPage = direction > 0 && !entryState.wasEntered
      entryState.isOutside = false
      entryState.wasEntered = true
      const move = { source: 'pin', immediate: true, enters: true, step: direction }
      if (!keepsStartPage) pager.request(direction > 0 ? 0 : Infinity, move)
    },
    approach(direction) {
      const scroller = pinPosition.scroller()
      if (!scroller) return
      const distance = pinPosition.distance(scroller)
      const isLeaving = distance * direction < 0
      if (!isLeaving) pinPosition.prepareEntry(direction)
      const by = isLeaving ? direction * scroller.clientHeight * LEAVING_SHARE : distance
      smoothScrollTo(scroller, 'Y', scroller.scrollTop + by, true)
    },
    noteInside() {
      entryState.isOutside = false
    },
    stop: combine(
      watchVisibility(el, (isVisible) => (entryState.isOutside ||= !isVisible)),
      pager.on('update', (move) => (entryState.wasEntered ||= !!move && move.source !== 'layout')),
    ),
  }
  return pinPosition
}
