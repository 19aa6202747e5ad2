import type { DocumentStops } from '../placement/document-stops'
import { isNear, needsScript } from '../placement/scroll-document'
import { IN_PLACE_PX } from '../placement/placement'
import type { PinPosition } from './pin-position'

/** The pin position as the single stop of the document. */
export const pinStop = (el: HTMLElement, pinPosition: PinPosition): DocumentStops => ({
  scroller: () => pinPosition.scroller(),
  stopAhead(from, direction) {
    const scroller = pinPosition.scroller()
    const stop = (scroller?.scrollTop ?? from) + pinPosition.distance(scroller)
    return (stop - from) * direction >= IN_PLACE_PX ? stop : undefined
  },
  takesOver(scroller, direction) {
    const distance = pinPosition.distance(scroller)
    return distance * direction > 0 && isNear(el, scroller, distance)
  },
  needsScript: (scroller, wheel) =>
    needsScript(el, scroller, wheel, pinPosition.distance(scroller)),
  onApproach: (direction) => pinPosition.prepareEntry(direction),
})
