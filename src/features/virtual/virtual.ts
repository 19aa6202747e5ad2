import { virtualLayout } from '../../layout/layout'
import { checkRange } from '../../pager/check'
import { onFrames } from '../../pager/frames'
import type { Behaviour } from '../../pager/types'
import { all } from '../../util/events'
import { abs } from '../../util/math'
import { adoptStyles } from '../../util/styles'
import { hasEnv, warnOnce } from '../../util/warn'
import css from './virtual.css?inline'

interface WindowingOptions {
  /** The page of the first item that is mounted, and how many should be. */
  firstMounted: number
  numMounted: number
  /** Called when the root holds another number of items than that. */
  onMiscount(): void
  renderPage: unknown
  overscan?: unknown
  nearEndThreshold?: unknown
}

/** A drag to the next page stays within this many pages, and so is reported once, at its end. */
const DRAG_PAGES = 1.05

/** Makes a few mounted items stand for a long list: it numbers them from `firstMounted`. */
export const windowing: Behaviour<WindowingOptions> = (pager) => {
  const { el, viewport } = pager
  // The page that `follow` last asked for in this scroll.
  let followed: number | undefined
  let lastDistance = 0

  pager.parts.toLayout = (measured) => {
    const { options, settings } = pager
    if (hasEnv && process.env.NODE_ENV !== 'production') {
      if (typeof options.renderPage !== 'function')
        warnOnce(pager, 'renderPage', 'is not a function. Pass one that takes an index.')
      checkRange(pager, 'overscan', options.overscan)
      checkRange(pager, 'nearEndThreshold', options.nearEndThreshold)
    }
    if (measured.items.length !== options.numMounted) options.onMiscount()
    return virtualLayout(measured, options.firstMounted, settings.numPages)
  }

  /** Brings the page, and so the mounted ones, along once the visitor has scrolled away from it. */
  function follow(position: number): void {
    const { layout, target } = pager
    const distance = abs(position - layout.offsetOf(target, position))
    // A turn that a finger has caught is still on its way to the page.
    const isLeaving = distance > lastDistance
    lastDistance = distance
    const isDragged = viewport.state() === 'held' && viewport.isGripped()
    const isByHand = isDragged || (viewport.state() === 'native' && pager.settings.isFree)
    if (!layout.view || !isByHand || !isLeaving || !pager.mayTurn()) return

    const page = layout.pageAt(position)
    const slack = pager.settings.isFree ? 0.5 : DRAG_PAGES
    if (distance <= slack * (layout.longest + layout.gap) || page === followed) return
    followed = page
    if (page !== target) pager.request(page, { source: 'scroll', stay: true })
  }

  return all(
    pager.on('measure', () => adoptStyles(el, css)),
    pager.on('rest', () => (followed = undefined)),
    onFrames(pager, follow),
  )
}
