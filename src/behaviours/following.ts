import { pageAt, ROUNDING_PX, wrap } from '../layout/geometry'
import { getPosition } from '../layout/scroller'
import type { Behaviour } from '../pager/types'
import { all, listen } from '../util/events'
import { abs } from '../util/math'
import { write } from '../util/write'

/** A scroll that is silent for this long has ended. Not every browser fires `scrollend`. */
const SETTLE_MS = 100

/** Makes the page follow when the browser scrolls the root: touch, scrollbar, anchors, find. */
export const following: Behaviour = (pager) => {
  const { el } = pager
  const position = (): number => getPosition(el, pager.axis)
  let timer: ReturnType<typeof setTimeout> | undefined
  let isPressed: unknown
  let rested = 0

  const isOurs = (): boolean | undefined => pager.isAnimating || pager.isHeld || !pager.layout!.view

  /**
   * Marks the items more than one page from `page`, which CSS then takes out of the snapping.
   * Chromium ignores `scroll-snap-stop` once a finger has covered half of the way.
   */
  const fence = (page: number): void => {
    const { items, pages, lap } = pager.layout!
    items.forEach((item, i) => write(item, 'data-far', abs(wrap(pages[i] - page, lap && pager.numPages)) > 1))
  }

  const wait = (): void => {
    clearTimeout(timer)
    timer = setTimeout(() => {
      if (isPressed) return
      fence(NaN)
      if (isOurs() || !pager.isScrolling) return
      const page = pager.options.mayPaginate === false ? pager.page : pageAt(pager.layout!, position())
      pager.request(page, { source: 'scroll', aim: pager.isFree ? position() : undefined })
    }, SETTLE_MS)
  }

  return all(
    listen(el, 'scroll', () => {
      if (isOurs() || (!pager.isScrolling && abs(position() - rested) <= ROUNDING_PX)) return
      pager.setScrolling(true)
      wait()
    }),
    ...(['touchstart', 'touchend', 'touchcancel', 'mousedown', 'mouseup'] as const).map((type) =>
      listen(
        type === 'mouseup' ? window : el,
        type,
        ({ touches, buttons, target }: Partial<TouchEvent & MouseEvent>) => {
          // The mouse holds the root only by its scrollbar.
          isPressed = touches ? touches.length : buttons && target === el
          wait()
        },
        { passive: true },
      ),
    ),
    // The browser has taken a touch for scrolling: the finger wins over an animation.
    listen(el, 'pointercancel', () => {
      fence(pageAt(pager.layout!, position()))
      pager.emit('halt')
    }),
    // Read after snapping has resumed: CSS may snap a little off our aim, and must not be fought.
    pager.on('rest', () => queueMicrotask(() => (rested = position()))),
    () => clearTimeout(timer),
  )
}
