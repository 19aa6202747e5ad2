import { pageAt, ROUNDING_PX, shiftOf } from '../layout/geometry'
import { getPosition } from '../layout/scroller'
import type { Behaviour } from '../pager/types'
import { all, listen } from '../util/events'
import { abs } from '../util/math'
import { write } from '../util/write'

/** A scroll that is silent for this long has ended. Not every browser fires `scrollend`. */
const SETTLE_MS = 150

/** The next page is at most about one view away, and the one after it about two. */
const FENCE_VIEWS = 1.5

/** Makes the page follow when the browser scrolls the root: touch, scrollbar, anchors, find. */
export const following: Behaviour = (pager) => {
  const { el } = pager
  const position = (): number => getPosition(el, pager.axis)
  let timer: ReturnType<typeof setTimeout> | undefined
  // What a finger or the mouse is pressing on.
  let pressed: unknown
  let rested = 0
  let touchedAt: number

  const isOurs = (): boolean | undefined => pager.isAnimating || pager.isHeld || !pager.layout!.view

  /**
   * Marks the items beyond the pages next to where a touch began, which CSS then takes out of the snapping.
   * Chromium ignores `scroll-snap-stop` once a finger has covered half of the way.
   * With no position, it takes the marks off.
   */
  const fence = (at: number | void): void => {
    const layout = pager.layout
    layout?.items.forEach((item, i) => {
      const offset = layout.offsets[layout.pages[i]] + shiftOf(layout, layout.boxes[i], at!)
      write(item, 'data-far', at! >= 0 && abs(offset - touchedAt) > layout.view * FENCE_VIEWS)
    })
  }

  const wait = (): void => {
    clearTimeout(timer)
    timer = setTimeout(() => {
      // A touch on a node that has been removed ends unheard.
      if ((pressed as Node)?.isConnected) return
      touchedAt = NaN
      fence()
      if (isOurs() || !pager.isScrolling) return
      const page =
        pager.options.mayPaginate === false ? pager.page : pageAt(pager.layout!, position())
      pager.request(page, { source: 'scroll', aim: pager.isFree ? position() : undefined })
    }, SETTLE_MS)
  }

  return all(
    listen(el, 'scroll', () => {
      if (isOurs() || (!pager.isScrolling && abs(position() - rested) <= ROUNDING_PX)) return
      pager.setScrolling(true)
      fence(position())
      wait()
    }),
    ...(['touchstart', 'touchend', 'touchcancel', 'mousedown', 'mouseup'] as const).map((type) =>
      listen(
        type === 'mouseup' ? window : el,
        type,
        ({ touches, buttons, target }: Partial<TouchEvent & MouseEvent>) => {
          // The mouse holds the root only by its scrollbar.
          pressed = touches ? touches[0]?.target : buttons && target === el && el
          wait()
        },
        { capture: true, passive: true },
      ),
    ),
    // The browser has taken a touch for scrolling: the finger wins over an animation.
    listen(el, 'pointercancel', () => {
      touchedAt = position()
      pager.emit('halt')
    }),
    // The marks would change the alignment that is measured.
    pager.on('measure', fence),
    // Read after snapping has resumed: CSS may snap a little off our aim, and must not be fought.
    pager.on('rest', () => queueMicrotask(() => (rested = position()))),
    () => clearTimeout(timer),
  )
}
