// Predicts when wheel events will have scrolled content to its end. The browser scrolls
// asynchronously, so the scroll position alone would show the end too late.
import { scrollableDistance } from '../layout/scrollable-content'
import type { WheelInput } from './wheel-input'

/** The scroll position that script reads may lag this far behind the wheel's events. */
const LAG_MS = 250

/**
 * Returns a function that subtracts each wheel event from the distance that `node` can still
 * scroll. That function returns whether any distance was left before the event.
 */
export function createScrollBudget(): (wheelInput: WheelInput, node: HTMLElement) => boolean {
  let last:
    { node: HTMLElement; axisAndDirection: string; remaining: number; at: number } | undefined

  return ({ event: { timeStamp: at }, gesture: { axis, direction }, delta }, node) => {
    const axisAndDirection = `${axis}${direction}`
    const counted =
      last?.node === node && last.axisAndDirection === axisAndDirection && at - last.at <= LAG_MS
        ? last
        : undefined
    const remaining = counted?.remaining ?? scrollableDistance(node, axis, direction)
    if (remaining > 0)
      last = { node, axisAndDirection, remaining: remaining - delta[axis] * direction, at }
    return remaining > 0
  }
}
