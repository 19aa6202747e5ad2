import type { Axis } from '../util/axis'
import { propertyOf, supports } from '../util/dom'

/**
 * Translates items where scrolling cannot move them: past the end of the scroll range, by a
 * fraction of a pixel, or around a loop. It uses the Web Animations API, so it adds to the items'
 * own `translate`, starts no CSS transition, and leaves no inline style behind.
 */
export interface ItemShift {
  /** Translates these items by `pixels` screen pixels, and releases any others. */
  to(items: HTMLElement[], axis: Axis, pixels: number): void
  /** Returns the items to their normal positions, over `ms` or immediately. */
  release(ms?: number): void
}

export function createItemShift(): ItemShift {
  const held = new Map<HTMLElement, Animation>()
  let translate = ''

  const animate = (item: HTMLElement, end: string, timing: KeyframeAnimationOptions): Animation =>
    propertyOf(item, 'animate').call(
      item,
      { translate: [translate, end] },
      { composite: 'add', ...timing },
    )

  function letGo(item: HTMLElement): void {
    held.get(item)?.cancel()
    held.delete(item)
  }

  return {
    to(items, axis, pixels) {
      translate = axis === 'X' ? `${pixels}px` : `0 ${pixels}px`
      for (const item of held.keys()) if (!items.includes(item)) letGo(item)
      for (const item of items) {
        const effect = held.get(item)?.effect as KeyframeEffect | undefined
        if (effect) effect.setKeyframes({ translate: [translate, translate] })
        else if (supports(item, 'animate')) {
          const animation = animate(item, translate, { duration: 1 })
          animation.pause()
          held.set(item, animation)
        }
      }
    },
    release(ms = 0) {
      for (const item of held.keys()) {
        letGo(item)
        if (ms) animate(item, '0', { duration: ms, easing: 'ease' })
      }
    },
  }
}
