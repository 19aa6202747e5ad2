// Scrolls the document from script for the paging keys while a stop is ahead. The browser animates
// its own key scrolling and adds further presses to that animation, so it would run past the stop.
import { isExempt, usesKeys } from '../../input/exempt-elements'
import { readKey } from '../../input/keys'
import { canScroll } from '../../layout/scrollable-content'
import { pixelsOf } from '../../layout/scroller'
import { destinationOf, smoothScrollTo } from '../../motion/smooth-scroll'
import type { Direction } from '../../util/axis'
import { computedStyleOf, partInside, selfAndAncestors, treeOf, windowOf } from '../../util/dom'
import {
  addTo,
  combine,
  createCleanupSlot,
  listen,
  PASSIVE_CAPTURE,
  pathOf,
  whenAt,
  type Cleanup,
} from '../../util/events'
import { shared } from '../../util/shared'
import { distanceToStop, reaches, type DocumentStops } from './document-stops'

/** How far browsers scroll: pixels for an arrow key, and a share of the viewport for a page key. */
const ARROW_PX = 40
const PAGE_SHARE = 0.875

const allStops = (): Set<DocumentStops> => shared('stops', () => new Set<DocumentStops>())

/** Whether no other root in the same scroller has a stop that comes first. */
function isNearest(stops: DocumentStops, direction: Direction): boolean {
  const distanceOf = (each: DocumentStops): number =>
    distanceToStop(each, 'key', direction) ?? Infinity
  return [...allStops()].every(
    (other) =>
      other.scroller('key') !== stops.scroller('key') || distanceOf(other) >= distanceOf(stops),
  )
}

function pageDistanceOf(scroller: HTMLElement): number {
  const { scrollPaddingTop, scrollPaddingBottom } = computedStyleOf(scroller)
  const padding = pixelsOf(scrollPaddingTop) + pixelsOf(scrollPaddingBottom)
  return (scroller.clientHeight - padding) * PAGE_SHARE
}

export function stopKeys(el: HTMLElement, stops: DocumentStops): Cleanup {
  const view = windowOf(el)
  const [atDocument, atWindow] = [createCleanupSlot(), createCleanupSlot()]
  // Holding a key is one gesture. Once it has turned a page or reached a stop, it does no more.
  let isSpent = false
  // While nothing has the focus, browsers scroll what was last clicked.
  let clicked: HTMLElement[] = []

  function isForDocument(event: KeyboardEvent, scroller: HTMLElement, direction: number): boolean {
    const path = pathOf(event)
    // A paginator may just have moved the focus to content that is to scroll.
    const focused = selfAndAncestors(treeOf(el).activeElement)
    const inside = [path, focused, path[0] === view.document.body ? clicked : []].flatMap((each) =>
      partInside(each, scroller),
    )
    return (
      path.includes(scroller) &&
      !path.some((node) => isExempt(node) || usesKeys(node)) &&
      !inside.some((node) => canScroll(node, 'Y', direction))
    )
  }

  function handleKey(event: KeyboardEvent): void {
    if (!event.repeat) isSpent = event.defaultPrevented
    const key = readKey(event)
    const scroller = key?.axis === 'Y' && !key.goesToEnd && stops.scroller('key')
    if (!scroller || !isForDocument(event, scroller, key.screenDirection)) return
    if (isSpent) return event.preventDefault()

    const direction = key.screenDirection
    const stop = stops.stopAhead(scroller.scrollTop, direction)
    const takesOver = stops.takesOver(scroller, direction)
    if ((stop === undefined && !takesOver) || !isNearest(stops, direction)) return
    event.preventDefault()
    if (takesOver) stops.onApproach(direction)
    const distance = key.isArrow ? ARROW_PX : pageDistanceOf(scroller)
    const wanted = destinationOf(scroller, 'Y') + direction * distance
    const to = stop !== undefined && reaches(wanted, stop, direction) ? stop : wanted
    isSpent = to === stop
    smoothScrollTo(scroller, 'Y', to, true)
  }

  /** Waits for the site's listeners and for all paginators, which handle keys at the window. */
  function queue(event: KeyboardEvent): void {
    const queueAtWindow = (): void => atWindow.put(whenAt(view, event, () => handleKey(event)))
    atDocument.put(whenAt(view.document, event, queueAtWindow))
  }

  return combine(
    addTo(allStops(), stops),
    listen(view, 'keydown', queue, PASSIVE_CAPTURE),
    listen(view, 'mousedown', (event) => (clicked = pathOf(event)), PASSIVE_CAPTURE),
    atDocument.clear,
    atWindow.clear,
  )
}
