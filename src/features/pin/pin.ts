import { keyboard } from '../../input/keyboard'
import { swipe } from '../../input/swipe'
import { anyValue, declareOptions } from '../../pager/check'
import { isAtEnd } from '../../pager/pages'
import { start } from '../../pager/pager'
import { PASS, type Guard } from '../../pager/rules'
import type { InternalBehaviour } from '../../pager/internal'
import { addTo, combine } from '../../util/events'
import { hasEnv } from '../../util/warn'
import { screenDirectionOf, shareShown, touchOutside } from '../placement/placement'
import { stopDocument } from '../placement/stop-document'
import type { PinOptions } from './options'
import { PINNED_RANGE_PX, watchPinned } from './pinned-state'
import { createPinPosition } from './pin-position'
import { pinStop } from './pin-stop'

/**
 * Pins a paginator in the middle of a scrolling document: scrolling stops when it reaches the root,
 * gestures then turn the pages, and the document scrolls again past the first or last page.
 */
export const pin: InternalBehaviour<PinOptions> = (pager) => {
  const { el } = pager
  const pinPosition = createPinPosition(pager)
  const pinned = watchPinned(pager, pinPosition)

  /** While pinned, gestures that would scroll the document turn the pages, on either page axis. */
  const guard: Guard = (gesture, next) => {
    const { input, axis, direction, path } = gesture
    if (!pinPosition.isOn() || input === 'mouse') return next(gesture)
    const distance = axis === 'Y' ? pinPosition.distance() : 0
    const isOutOfPosition = Math.abs(distance) > PINNED_RANGE_PX
    // A gesture towards the pin position only aligns the root, however little is left.
    const isInPlace = !isOutOfPosition && distance * direction <= 0
    if (axis === 'Y' && !isOutOfPosition) pinPosition.noteInside()
    if (axis === 'Y' && isInPlace) pinned.arrive()
    const isOutside = !path.includes(el)
    if (isOutside && (isOutOfPosition || axis !== 'Y' || !shareShown(el, gesture))) return PASS

    const isAlong = gesture.isAlong || axis === 'Y' || input === 'wheel'
    const claim = next({ ...gesture, isAlong, path: isOutside ? [el] : path, actsAsDocument: true })
    // Always pass the gesture on at the first and last page, whatever the other options say.
    // Otherwise the visitor could never scroll past the pin.
    if (claim.turns && isAtEnd(pager, direction)) return PASS
    if (isInPlace || !(claim.turns ?? claim.act ?? claim.content)) return claim

    // Let the browser scroll the document to the pin position. Script has to do that for keys, and
    // for a touch that would scroll the root or its content instead.
    const scrollsDocument =
      input === 'wheel' || (input === 'touch' && !claim.content && pager.axis !== 'Y')
    return scrollsDocument && isOutOfPosition
      ? PASS
      : { act: () => pinPosition.approach(screenDirectionOf(el, gesture)) }
  }

  if (hasEnv && process.env.NODE_ENV !== 'production') declareOptions(pager, { pin: anyValue })
  start(pager, [swipe, touchOutside, keyboard])
  return combine(
    addTo(pager.guards, guard),
    stopDocument(el, pinStop(el, pinPosition)),
    pinned.stop,
    pinPosition.stop,
  )
}
