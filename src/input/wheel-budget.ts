import { scrollableDistance } from '../layout/scrollable-content'
import type { WheelInput } from './wheel-input'

/** The scroll position that script reads may lag this far behind the wheel's events. */
const LAG_MS = 250

/** Counts each event against the room of the content that it scrolls. Says whether the ones before have left it any. */
export function createBudget(): (wheelInput: WheelInput, node: HTMLElement) => boolean {
  let last: { node: HTMLElement; way: string; room: number; at: number } | undefined

  return ({ event: { timeStamp: at }, gesture: { axis, direction }, delta }, node) => {
    const way = `${axis}${direction}`
    const counted =
      last?.node === node && last.way === way && at - last.at <= LAG_MS ? last : undefined
    const room = counted?.room ?? scrollableDistance(node, axis, direction)
    if (room > 0) last = { node, way, room: room - delta[axis] * direction, at }
    return room > 0
  }
}
