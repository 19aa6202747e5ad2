import { pagerOf } from '../../pager/registry'
import type { Behaviour } from '../../pager/types'
import { directionOf } from '../../util/axis'
import { lineageOf } from '../../util/dom'
import { after, all, createSlot } from '../../util/events'
import { abs } from '../../util/math'
import { lockScrolling } from '../../viewport/lock'
import { routerOf } from './wheel-router'

/** Longer than a flick of a wheel, and about a beat of a roll. */
const LOCK_MS = 450
/** Momentum scrolls again within a few frames of the lock's end. */
const ECHO_MS = 100

/**
 * A frame keeps its wheel events to itself, and the browser scrolls the root with those that it
 * cannot use. Such a scroll is taken for one gesture, and the root is locked for the rest of it.
 */
export const embeds: Behaviour = (pager) => {
  const { el, viewport } = pager
  const locking = createSlot()
  let unlockedAt = 0

  function lock(): void {
    locking.clear()
    const unlock = (): void => {
      locking.clear()
      unlockedAt = Date.now()
    }
    locking.put(all(lockScrolling(el, pager.axis), after(LOCK_MS, unlock)))
    routerOf(el).noteUnheard()
  }

  function isOverFrame(): boolean {
    const frame = el.querySelector('iframe:hover,embed:hover,object:hover')
    return lineageOf(frame).find((node) => pagerOf(node)?.axis === pager.axis) === el
  }

  pager.parts.takeScroll = (travel) => {
    const isEcho = Date.now() - unlockedAt < ECHO_MS
    // A link or a script jumps further than a wheel does in one frame.
    const isWheel = isEcho || (abs(travel) < pager.layout.view / 2 && isOverFrame())
    if (!isWheel || pager.settings.isFree) return false
    lock()
    if (isEcho) viewport.jumpTo(viewport.aim())
    else {
      viewport.yieldToBrowser()
      const { target } = pager
      if (pager.mayTurn()) pager.step(directionOf(travel), 'wheel')
      if (pager.target === target) pager.request(target, { source: 'wheel' })
    }
    return true
  }
  return locking.clear
}
