import { viewOf } from '../layout/scroller'
import type { Behaviour } from '../pager/types'

export interface SizingOptions {
  /** The size of a page in pixels. Default: the size of the root. */
  pageSize?: number
}

/** Places the pages by arithmetic, without measuring them: each is as large as the others. */
export const sizing: Behaviour<SizingOptions> = (pager) => {
  const { el } = pager

  pager.locate ??= () =>
    pager.page *
    (pager.options.pageSize ||
      (pager.rootSize?.[pager.axis === 'X' ? 'width' : 'height'] ?? viewOf(el, pager.axis)))

  const resizes =
    globalThis.ResizeObserver &&
    new ResizeObserver(([entry]) => {
      pager.rootSize = entry?.contentRect
      pager.isStale = true
      pager.emit('update')
    })
  resizes?.observe(el)
  return () => resizes?.disconnect()
}
