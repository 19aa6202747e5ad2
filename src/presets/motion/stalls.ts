import { windowOf } from '../../util/dom'
import { createSlot, nextFrame, type Cleanup } from '../../util/events'

/** A gap of this length between two frames has lost three, which shows as a jerk. */
const STALL_MS = 60

const stalled = /* @__PURE__ */ new WeakSet<Element>()

/** Whether the main thread stalled in the last move of this root that was watched. */
export const hasStalled = (el: Element): boolean => stalled.has(el)

/** Watches the frames of a move, until the returned function is called. */
export function watchStalls(el: Element): Cleanup {
  const frame = createSlot()
  let last = Infinity

  function look(now: number): void {
    if (now - last > STALL_MS) return void stalled.add(el)
    last = now
    frame.put(nextFrame(windowOf(el), look))
  }

  stalled.delete(el)
  frame.put(nextFrame(windowOf(el), look))
  return frame.clear
}
