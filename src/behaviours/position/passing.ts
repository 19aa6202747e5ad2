import type { Behaviour } from '../../pager/types'
import { all, listen, noop } from '../../util/events'

/** Tells when another page has become the nearest on the way. */
export const passing: Behaviour = (pager) => {
  const { el, viewport, parts } = pager
  let passed: number | undefined

  function onScroll(): void {
    const { layout, settings } = pager
    // With nobody listening, the position is not even read.
    if (!layout.range || (!parts.tellsPasses && settings.onPagePass === noop)) return
    const nearest = layout.pageAt(viewport.position())
    if (nearest === passed) return
    passed = nearest
    pager.emit('pass', nearest)
    settings.onPagePass(nearest, el)
  }

  return all(
    listen(el, 'scroll', onScroll),
    pager.on('update', (move) => {
      const isStart = passed === undefined && pager.numPages > 0
      if (isStart || move?.source === 'layout') passed = pager.page
    }),
  )
}
