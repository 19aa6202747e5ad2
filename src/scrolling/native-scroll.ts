// What is known about a scroll that the browser makes, whichever element it scrolls.
import { after, createCleanupSlot, nextFrame, type Cleanup } from '../util/events'

/** A scroll has ended after this long without an event. Not every browser fires `scrollend`. */
const SETTLE_MS = 150
/** A scroll that covers this much in its first frame is a jump, and not the start of a smooth one. */
export const JUMP_PX = 120

/**
 * Calls `settle` unless it is cancelled by the next scroll event. It waits an extra frame, because
 * on a busy page the timer may fire before that event.
 */
export function whenSettled(view: Window, settle: () => void): Cleanup {
  const waiting = createCleanupSlot()
  waiting.put(after(SETTLE_MS, () => waiting.put(nextFrame(view, settle))))
  return waiting.clear
}
