import { indicesInView, NEGLIGIBLE_PX } from '../../layout/geometry'
import { itemsInView } from '../../layout/layout'
import { pixelsOf, setScroll } from '../../layout/scroller'
import { onFrames } from '../../pager/frames'
import { viewportOf, writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { computedStyleOf, windowOf } from '../../util/dom'
import { combine, createSlot, listen, nextFrame } from '../../util/events'
import type { VisibilityOptions } from './options'

/** Shows what is in view: `data-visible`, `data-can-scroll`, the pixels left, and the height. */
export const visibility: InternalBehaviour<VisibilityOptions> = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const writer = writerOf(pager)
  const resizing = createSlot()
  let hasHeight = false

  function markRoot(position: number): void {
    const { loopLength, range } = pager.layout
    // A loop has as much left wherever it is, and a new value would restyle the root in each frame.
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
    // An update may come from a resize, and a second one in that frame is an error to observers.
    if (hasHeight) resizing.put(nextFrame(windowOf(el), write))
    else write()
    hasHeight = value !== false
  }

  return combine(
    // Before the root is scrolled, so that one restyle serves both.
    pager.on('layout', () => markRoot(viewport.destination())),
    pager.on('update', onUpdate),
    // The browser scrolls down to the focus in an item that the root is yet to grow for.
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
