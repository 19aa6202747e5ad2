import { virtualLayout } from '../../layout/layout'
import { checkRange } from '../../pager/check'
import { onFrames } from '../../pager/frames'
import type { Behaviour } from '../../pager/types'
import { all, listen } from '../../util/events'
import { abs } from '../../util/math'
import { adoptStyles } from '../../util/styles'
import { hasEnv, warnOnce } from '../../util/warn'
import css from './windowing.css?inline'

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

  /** Brings the page, and so the mounted ones, along once the visitor has scrolled `slack` pages. */
  function follow(position: number, slack: number): void {
    const { layout, target } = pager
    const isByHand = viewport.isGripped() || viewport.state() === 'native'
    if (!layout.view || !isByHand || !pager.mayTurn()) return
    const page = layout.pageAt(position)
    const isFar =
      abs(position - layout.offsetOf(target, position)) > slack * (layout.longest + layout.gap)
    if (!isFar || page === target || page === followed) return
    followed = page
    pager.request(page, { source: 'scroll', stay: true })
  }

  return all(
    pager.on('measure', () => adoptStyles(el, css)),
    pager.on('rest', () => (followed = undefined)),
    // The browser picks a swipe's snap point early, so the next page has to be there by then.
    listen(el, 'touchstart', () => follow(viewport.position(), 0.5), { passive: true }),
    onFrames(pager, (position) => {
      // Otherwise CSS snaps to a mounted page, though a hard swipe may overshoot it for a moment.
      if (pager.settings.isFree) follow(position, 0.5)
      else if (viewport.state() === 'held') follow(position, DRAG_PAGES)
    }),
  )
}
