// An item's `data-delay`, which overrides the autoplay delay for its page.
import { currentItemOf } from '../../pager/pages'
import type { InternalPager } from '../../pager/internal'
import { windowOf } from '../../util/dom'
import type { Cleanup } from '../../util/events'
import { inRange, parseNumber } from '../../util/range'
import { hasEnv, warnOfAttribute } from '../../util/warn'
import { DELAY, delayOf, type AutoplayOptions } from './options'

/** Warns if an item's `data-delay` is not a positive number. */
export function checkDelay(item: Element): void {
  const text = item.getAttribute('data-delay')
  if (text && !(parseNumber(text) > 0))
    warnOfAttribute(item, 'data-delay', 'a number of ms above 0')
}

/** How long to stay on the current page, in ms: its `data-delay`, or else the `autoplay` delay. */
export function currentDelayOf(pager: InternalPager<AutoplayOptions>): number {
  const item = currentItemOf(pager)
  const text = item?.getAttribute('data-delay')
  if (!item || !text) return delayOf(pager.options)
  const itemDelay = parseNumber(text)
  if (itemDelay > 0) return inRange(DELAY, itemDelay, 0)
  if (hasEnv && process.env.NODE_ENV !== 'production') checkDelay(item)
  return delayOf(pager.options)
}

/** Calls `onChange` when a `data-delay` changes, as when a video has loaded and sets its own. */
export function watchDelays(root: HTMLElement, onChange: () => void): Cleanup {
  const observer = new (windowOf(root).MutationObserver)(onChange)
  observer.observe(root, { subtree: true, attributeFilter: ['data-delay'] })
  return () => observer.disconnect()
}
