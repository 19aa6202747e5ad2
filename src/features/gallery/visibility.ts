import { indicesInView, NEGLIGIBLE_PX } from '../../layout/geometry'
import { itemsInView } from '../../layout/layout'
import { pixelsOf, setScroll } from '../../layout/scroller'
import { onFrames, viewportOf, writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { computedStyleOf, windowOf } from '../../util/dom'
import { combine, createCleanupSlot, listen, nextFrame } from '../../util/events'
import type { VisibilityOptions } from './options'

/**
 * Exposes what is in view to CSS and to the app: `data-visible` on items, `pager.visibleItems`,
 * `data-can-scroll`, the pixels left to scroll (`--snappy-prev` and `--snappy-next`), and the
 * height for `autoHeight`.
 */
export const visibility: InternalBehaviour<VisibilityOptions> = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const writer = writerOf(pager)
  const resizing = createCleanupSlot()
  let hasHeight = false

  function markRoot(position: number): void {
    const { loopLength, range } = pager.layout
    // A loop has no ends, so use a constant. A changing value would restyle the root in every
    // frame.
    const prev = loopLength ? range / 2 : position
    const room = { prev, next: range - prev }
    const sides = Object.entries(room)
    for (const [side, pixels] of sides)
      writer.set(el, `--snappy-${side}`, `${Math.round(pixels)}px`)
    const open = sides.filter(([, pixels]) => pixels > NEGLIGIBLE_PX).map(([side]) => side)
    writer.set(el, 'data-can-scroll', open.join(' '))
  }

  function onUpdate(): void {
    const { layout, options } = pager
    const atDestination = indicesInView(layout, viewport.destination())
    pager.visibleItems = atDestination.map((i) => layout.firstIndex + i)
    const heightOf = (i: number): number => {
      const { marginTop, marginBottom } = computedStyleOf(layout.items[i])
      return layout.boxes[i].height + pixelsOf(marginTop) + pixelsOf(marginBottom)
    }
    const height = options.autoHeight ? Math.max(0, ...atDestination.map(heightOf)) : 0
    const value = height > 0 && `${height}px`
    const write = (): void => writer.set(el, '--snappy-own-height', value)
    // An update may come from a ResizeObserver, and resizing again in the same frame causes a
    // "ResizeObserver loop" error. So later changes of height wait for the next frame.
    if (hasHeight) resizing.put(nextFrame(windowOf(el), write))
    else write()
    hasHeight = value !== false
  }

  return combine(
    // Write these before the root is scrolled, so that one style recalculation covers both.
    pager.on('layout', () => markRoot(viewport.destination())),
    pager.on('update', onUpdate),
    // If focus moves into a tall item before `autoHeight` has grown the root, the browser scrolls
    // the root down to show the focused element. Undo that.
    listen(
      el,
      'scroll',
      () => hasHeight && pager.axis === 'X' && el.scrollTop && setScroll(el, 'Y', 0),
    ),
    resizing.clear,
    onFrames(pager, (position) => {
      writer.mark(itemsInView(pager.layout, position), 'data-visible')
      markRoot(position)
    }),
  )
}
