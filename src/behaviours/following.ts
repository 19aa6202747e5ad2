import { offsetOf, pageAt, ROUNDING_PX } from '../layout/geometry'
import { getPosition } from '../layout/scroller'
import type { Behaviour } from '../pager/types'
import { all, listen } from '../util/events'
import { abs } from '../util/math'

/** A scroll that is silent for this long has ended. Not every browser fires `scrollend`. */
const SETTLE_MS = 100

/** Makes the page follow when the browser scrolls the root: touch, scrollbar, anchors, find. */
export const following: Behaviour = (pager) => {
  const { el } = pager
  const position = (): number => getPosition(el, pager.axis)
  let timer: ReturnType<typeof setTimeout> | undefined
  let isPressed = false
  let rested = 0
  // Where the last finger lifted, until the root rests.
  let liftedAt = NaN

  const isOurs = (): boolean | undefined => pager.isAnimating || pager.isHeld || !pager.layout!.view

  const settle = (): void => {
    if (isPressed || isOurs() || !pager.isScrolling) return
    const page =
      pager.options.mayPaginate === false ? pager.page : pageAt(pager.layout!, position())
    pager.request(page, { source: 'scroll', aim: pager.isFree ? position() : undefined })
  }

  const wait = (): void => {
    clearTimeout(timer)
    timer = setTimeout(settle, SETTLE_MS)
  }

  return all(
    listen(el, 'scroll', () => {
      if (isOurs() || (!pager.isScrolling && abs(position() - rested) <= ROUNDING_PX)) return
      pager.setScrolling(true)
      wait()
      // Chromium lets a hard swipe fly past `scroll-snap-stop`. Stop it at the first page it reaches.
      const reached = offsetOf(pager.layout!, pageAt(pager.layout!, position()), position())
      if ((reached - liftedAt) * (position() - reached) > 0 && !pager.isFree) settle()
    }),
    ...(['touchstart', 'touchend', 'touchcancel', 'mousedown', 'mouseup'] as const).map((type) =>
      listen(
        type === 'mouseup' ? window : el,
        type,
        ({ touches, buttons, target }: Partial<TouchEvent & MouseEvent>) => {
          // The mouse holds the root only by its scrollbar.
          isPressed = !!(touches ? touches.length : buttons && target === el)
          liftedAt = touches ? position() : NaN
          wait()
        },
        { passive: true },
      ),
    ),
    // The browser has taken a touch for scrolling: the finger wins over an animation.
    listen(el, 'pointercancel', () => pager.emit('halt')),
    // Read after snapping has resumed: CSS may snap a little off our aim, and must not be fought.
    pager.on('rest', () =>
      queueMicrotask(() => {
        rested = position()
        liftedAt = NaN
      }),
    ),
    () => clearTimeout(timer),
  )
}
