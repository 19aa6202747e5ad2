import { itemsInView } from '../../layout/layout'
import { getPosition } from '../../layout/scroller'
import { createItemShift } from '../../motion/item-shift'
import { viewportOf } from '../../pager/root'
import type { InternalPager } from '../../pager/internal'
import { childrenOf, windowOf } from '../../util/dom'
import { createCleanupSlot, nextFrame, type Cleanup } from '../../util/events'
import { speedOf, type AutoplayOptions } from './options'

/**
 * Scrolls the root continuously at `autoplay.speed`, and returns a function that stops it. If
 * anything else moves the root, the marquee stops and calls `onLost`.
 */
export function runMarquee(pager: InternalPager<AutoplayOptions>, onLost: () => void): Cleanup {
  const { el } = pager
  const frame = createCleanupSlot()
  const subpixelShift = createItemShift()
  let requestedPage: number | undefined
  let lastFrameTime: number | undefined

  function stop(): void {
    frame.clear()
    subpixelShift.release()
    hold.release()
  }

  const hold = viewportOf(pager).borrow(() => {
    stop()
    onLost()
  })

  /**
   * Scroll positions are rounded to whole pixels, which makes slow movement jerky. So translate the
   * visible items by the remaining fraction of a pixel.
   */
  function applySubpixelShift(): void {
    const { layout, axis } = pager
    const position = hold.position()
    const remainder = getPosition(el, axis) - position
    const items = itemsInView(layout, position, 2)
    const parent = layout.loopLength ? layout.items.at(-1)?.parentElement : undefined
    const hasCopies = parent?.lastElementChild?.hasAttribute('data-snappy-copy')
    const nodes =
      parent && hasCopies ? [...layout.items, ...childrenOf(parent).filter(isCopy)] : items
    subpixelShift.to(nodes, axis, Math.abs(remainder) <= 1 ? remainder * layout.directionSign : 0)
  }

  function step(now: number): void {
    const { loopLength, range } = pager.layout
    const travel = (speedOf(pager.options) * (now - (lastFrameTime ?? now))) / 1000
    lastFrameTime = now
    frame.put(nextFrame(windowOf(el), step))
    // Without a loop, the marquee starts again from the other end.
    const wanted = hold.position() + travel
    hold.moveTo(loopLength || !range ? Math.min(wanted, range) : (wanted + range) % range)
    applySubpixelShift()

    const page = pager.layout.pageAt(hold.position())
    if (page === requestedPage) return
    requestedPage = page
    if (page !== pager.target) pager.request(page, { source: 'autoplay', stay: true })
  }

  frame.put(nextFrame(windowOf(el), step))
  const stopFollowing = pager.on(
    'update',
    () => lastFrameTime !== undefined && applySubpixelShift(),
  )
  return () => {
    stopFollowing()
    stop()
  }
}

const isCopy = (node: Element): node is HTMLElement => node.hasAttribute('data-snappy-copy')
