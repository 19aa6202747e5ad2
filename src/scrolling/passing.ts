import type { Behaviour } from '../pager/types'
import { all, listen, noop } from '../util/events'

/** Tells when another page has become the nearest on the way. */
export const passing: Behaviour = (pager) => {
  const { el, viewport, parts } = pager
  let passed: number | undefined

  const isHeard = (): boolean => parts.tellsPasses === true || pager.settings.onPagePass !== noop

  function onScroll(): void {
    const { layout, settings } = pager
    // With nobody listening, the position is not even read.
    if (!layout.range || !isHeard()) return
    const nearest = layout.pageAt(viewport.position())
    if (nearest === passed) return
    passed = nearest
    pager.emit('pass', nearest)
    settings.onPagePass(nearest, el)
  }

  return all(
    listen(el, 'scroll', onScroll),
    pager.on('update', (move) => {
      const isUntracked = (passed === undefined || !isHeard()) && pager.numPages > 0
      if (isUntracked || move?.source === 'layout') passed = pager.page
    }),
  )
}
