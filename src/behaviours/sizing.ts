import { viewOf } from '../layout/scroller'
import type { Behaviour, Move } from '../pager/types'

export interface SizingOptions {
  /** The size of a page in pixels. Default: the size of the root. */
  pageSize?: number
}

/** Places the pages by arithmetic, without measuring them: each is as large as the others. */
export const sizing: Behaviour<SizingOptions> = (pager) => {
  const { el } = pager
  // It has the root's size with its fraction, which would add up over many pages.
  let size: DOMRectReadOnly | undefined

  pager.locate ??= () =>
    pager.page * (pager.options.pageSize || (size?.[pager.axis === 'X' ? 'width' : 'height'] ?? viewOf(el, pager.axis)))

  const resizes =
    globalThis.ResizeObserver &&
    new ResizeObserver(([entry]) => {
      size = entry?.contentRect
      // Even the same aim needs a jump: a root that was hidden could not be scrolled.
      pager.emit('update', pager.isScrolling ? undefined : ({ immediate: true } as Move))
    })
  resizes?.observe(el)
  return () => resizes?.disconnect()
}
