// Computes the pin position: the scroll position of the document at which a pinned root takes
// gestures and turns its pages. Also scrolls the document to that position or away from it.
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

/** A key press or swipe away from the pin scrolls the document by this share of its viewport. */
const LEAVING_SHARE = 0.6

/** The single scroll position of the document at which a pinned root turns its pages. */
export interface PinPosition {
  isOn(): boolean
  /** The root's scrolling ancestor. Undefined if there is none, or if the pin is off. */
  scroller(): HTMLElement | undefined
  /** How many pixels the scroller must scroll down to reach the pin position; 0 if it is there. */
  distance(scroller?: HTMLElement): number
  /**
   * Call when the visitor is scrolling towards the root. Shows the page on the side they enter
   * from, except that a first entry from above keeps the start page.
   */
  prepareEntry(direction: Direction): void
  /**
   * Handles a gesture while the root is not at the pin position, by scrolling the document to that
   * position, or further away if the gesture points away from it.
   */
  approach(direction: Direction): void
  /** Records that the visitor is already at the root, so `prepareEntry` leaves the page alone. */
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
    scroller: () => (pinPosition.isOn() ? scrollerAround(el) : undefined),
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
