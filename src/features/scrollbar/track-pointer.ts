// Reads a mouse, a pen or a finger on a scrollbar: a drag of the thumb, or a click on the track.
import { axisBetween, pointOf } from '../../input/pointer-gesture'
import type { InternalPager } from '../../pager/internal'
import { supports, windowOf } from '../../util/dom'
import { combine, createCleanupSlot, listen, type Cleanup } from '../../util/events'
import { clamp } from '../../util/math'
import { beginScrub, goToPlace, type Scrub } from './scrub'

/** A press that moves less than this is a click. */
const CLICK_PX = 3

/** `onDrag` gets the thumb's place from 0 to 1 during a drag, and undefined when that ends. */
export function readTrackPointer(
  pager: InternalPager,
  track: HTMLElement,
  thumb: HTMLElement,
  onDrag: (place: number | undefined) => void,
): Cleanup {
  const press = createCleanupSlot()
  let scrub: Scrub | undefined

  /** The start and the length of an element on the axis, in screen pixels. */
  function spanOf(node: HTMLElement): [start: number, length: number] {
    const { left, top, width, height } = node.getBoundingClientRect()
    return pager.axis === 'X' ? [left, width] : [top, height]
  }

  /** The thumb's place if it started at this screen coordinate. */
  function placeAt(thumbStart: number): number {
    const [[trackStart, trackLength], [, thumbLength]] = [spanOf(track), spanOf(thumb)]
    const share = clamp((thumbStart - trackStart) / (trackLength - thumbLength), 0, 1)
    return pager.layout.directionSign < 0 ? 1 - share : share
  }

  function endPress(): void {
    const ended = scrub
    scrub = undefined
    press.clear()
    ended?.end()
    onDrag(undefined)
  }

  function onPointerDown(down: PointerEvent): void {
    const { axis, numPages, settings } = pager
    if (down.button || down.defaultPrevented || scrub) return
    if (numPages < 2 || !settings.isEnabled || !pager.mayTurn()) return
    const start = pointOf(down, down)
    const [thumbStart, thumbLength] = spanOf(thumb)
    const offset = start[axis] - thumbStart
    const isOnThumb = offset >= 0 && offset <= thumbLength
    // A press on the track picks the thumb up by its centre.
    const grip = isOnThumb ? offset : thumbLength / 2

    function onPointer(event: PointerEvent): void {
      if (event.pointerId !== down.pointerId) return
      const point = pointOf(event, event)
      const place = placeAt(point[axis] - grip)
      if (event.type !== 'pointermove') {
        if (event.type === 'pointerup' && !scrub && !isOnThumb) goToPlace(pager, place)
        return endPress()
      }
      if (!scrub && Math.abs(point[axis] - start[axis]) < CLICK_PX) return
      // A finger that moves across the track is about to scroll the document.
      if (!scrub && down.pointerType === 'touch' && axisBetween(start, point) !== axis) return
      scrub ??= beginScrub(pager)
      onDrag(place)
      scrub.moveTo(place)
    }

    if (down.isTrusted && supports(track, 'setPointerCapture'))
      track.setPointerCapture(down.pointerId)
    press.put(listen(windowOf(track), ['pointermove', 'pointerup', 'pointercancel'], onPointer))
  }

  return combine(listen(track, 'pointerdown', onPointerDown), endPress)
}
