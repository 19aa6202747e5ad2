// Ends a wheel, touch or key gesture that scrolls the document when it reaches a stop.
import { routerOf } from '../../input/wheel-router'
import type { DocumentWheel } from '../../input/wheel-scrolling'
import { canScroll } from '../../layout/scrollable-content'
import { destinationOf } from '../../motion/smooth-scroll'
import { directionOf } from '../../util/axis'
import { partInside } from '../../util/dom'
import { combine, type Cleanup } from '../../util/events'
import { catchScroll } from './catch-scroll'
import { distanceToStop, reaches, type DocumentStops } from './document-stops'
import { scrollInstead, scrollsAround } from './scroll-document'
import { stopKeys } from './stop-keys'

/** Keeps a wheel event over a dialog or a widget that cannot scroll from moving the document. */
function preventChaining(scroller: HTMLElement, { event, path, travel }: DocumentWheel): void {
  if (!partInside(path, scroller).some((node) => canScroll(node, 'Y', travel)))
    event.preventDefault()
}

export function stopDocument(el: HTMLElement, stops: DocumentStops): Cleanup {
  const catcher = catchScroll(el, stops)

  function handleWheel(wheel: DocumentWheel): boolean {
    const scroller = stops.scroller('wheel')
    if (!scroller) return false
    const direction = directionOf(wheel.travel)
    const stop = stops.stopAhead(scroller.scrollTop, direction)
    if (!scrollsAround(el, scroller, wheel)) {
      if (wheel.isAtWindow && stop === scroller.scrollTop) preventChaining(scroller, wheel)
      return false
    }
    if (catcher.isHolding()) return true

    // Take the event at the document, before a smooth-scrolling library on the window
    // receives it. Such a library would not end at the stop.
    const takesOver = stops.takesOver(scroller, direction)
    if (takesOver) stops.onApproach(direction)
    else if (!wheel.isAtWindow) return false

    const wanted = destinationOf(scroller, 'Y') + wheel.travel
    if (stop !== undefined && reaches(wanted, stop, direction))
      return scrollInstead(scroller, wheel, stop)
    if (
      takesOver ||
      (stop !== undefined && wheel.followsGap) ||
      stops.needsScript?.(scroller, wheel)
    )
      scrollInstead(scroller, wheel, wanted)
    return false
  }

  return combine(
    routerOf(el).addDocumentHandler({
      stopAhead: (direction) => distanceToStop(stops, 'wheel', direction),
      handleWheel,
    }),
    stopKeys(el, stops),
    catcher.stop,
  )
}
