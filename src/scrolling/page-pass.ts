import { scrollEventTargetOf } from '../layout/scroller'
import { scrollerOf } from '../pager/pages'
import { viewportOf } from '../pager/root'
import type { InternalBehaviour } from '../pager/internal'
import { notify } from '../util/callbacks'
import { combine, listen } from '../util/events'

/** Emits `pass` and calls `onPagePass` when a different page becomes the nearest during a scroll. */
export const pagePass: InternalBehaviour = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  let passed: number | undefined

  const hasListener = (): boolean => pager.hasListener('pass') || !!pager.options.onPagePass

  function onScroll(): void {
    const { layout, options } = pager
    // Avoid reading the position if there are no listeners.
    if (!layout.range || !hasListener()) return
    const nearest = layout.pageAt(viewport.position())
    if (nearest === passed) return
    passed = nearest
    pager.emit('pass', nearest)
    notify(options.onPagePass, nearest, el)
  }

  return combine(
    listen(scrollEventTargetOf(scrollerOf(pager)), 'scroll', onScroll),
    pager.on('update', (move) => {
      const isUntracked = (passed === undefined || !hasListener()) && pager.numPages > 0
      if (isUntracked || move?.source === 'layout') passed = pager.page
    }),
  )
}
