// A stop is a scroll position of the document at which a gesture must end: the position of a pinned
// root, or the end of a section. This file has what the handlers of all inputs share.
import type { DocumentWheel } from '../../input/wheel-scrolling'
import type { Input } from '../../pager/rules'
import type { Direction } from '../../util/axis'
import { IN_PLACE_PX } from './placement'

/** The stops of one root. */
export interface DocumentStops {
  /** The element that scrolls around the root. Undefined if the stops do not apply to this input. */
  scroller(input: Input): HTMLElement | undefined
  /** Where a scroll that starts at `from` must end. It is `from` if it may not move at all. */
  stopAhead(from: number, direction: Direction): number | undefined
  /** Whether script scrolls for the wheel and the keys, in place of a smooth-scrolling library too. */
  takesOver(scroller: HTMLElement, direction: Direction): boolean
  /** Whether script must scroll for a wheel event that it has not taken over. */
  needsScript?(scroller: HTMLElement, wheel: DocumentWheel): boolean
  /** Whether the paginator itself is moving the document. */
  isSteering?(): boolean
  /** Called when a gesture scrolls the document while `takesOver` is true. */
  onApproach(direction: Direction): void
}

/** Whether a position is at a stop or beyond it. */
export const reaches = (position: number, stop: number, direction: Direction): boolean =>
  (position - stop) * direction > -IN_PLACE_PX

/** How far the document can scroll before the next stop; undefined if there is no stop ahead. */
export function distanceToStop(
  stops: DocumentStops,
  input: Input,
  direction: Direction,
): number | undefined {
  const from = stops.scroller(input)?.scrollTop
  if (from === undefined) return undefined
  const stop = stops.stopAhead(from, direction)
  return stop === undefined ? undefined : Math.abs(stop - from)
}
