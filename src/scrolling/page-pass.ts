import { viewportOf } from '../pager/root'
import type { InternalBehaviour } from '../pager/internal'
import { notify } from '../util/callbacks'
import { combine, listen } from '../util/events'

/** Tells when another page has become the nearest on the way. */
export const pagePass: InternalBehaviour = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  let passed: number | undefined

  const hasListener = (): boolean => pager.hasListener('pass') || !!pager.options.onPagePass

  function onScroll(): void {
    const { layout, options } = pager
    // With nobody listening, the position is not even read.
    if (!layout.range || !hasListener()) return
    const nearest = layout.pageAt(viewport.position())
    if (nearest === passed) return
    passed = nearest
    pager.emit('pass', nearest)
    notify(options.onPagePass, nearest, el)
  }

  return combine(
    listen(el, 'scroll', onScroll),
    pager.on('update', (move) => {
      const isUntracked = (passed === undefined || !hasListener()) && pager.numPages > 0
      if (isUntracked || move?.source === 'layout') passed = pager.page
    }),
  )
}
