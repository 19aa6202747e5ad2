import { pageAt, ROUNDING_PX, stopOf, type Layout } from '../layout/geometry'
import { getPosition, setPosition } from '../layout/scroller'
import { onFrames } from '../pager/frames'
import type { Behaviour } from '../pager/types'
import { all, listen } from '../util/events'
import { abs, clamp } from '../util/math'
import { adoptStyles } from '../util/styles'

export interface WindowingOptions {
  /** The page of the first item that is mounted. */
  firstMounted: number
}

/**
 * A spacer stands for `--_skipped` pages before the mounted ones. The other variables are a
 * gallery's; a full page has none of them. The scrollbar would show only this stretch.
 */
const CSS =
  '[data-virtual]{scrollbar-width:none}' +
  '[data-virtual]::before{content:"";flex-shrink:0;width:auto;' +
  'flex-basis:calc(var(--_lead,0)*(100% - var(--_size,100%)) + var(--_skipped)*(var(--_size,100%) + var(--snappy-gap,0px)))}'

/** Makes a few mounted items stand for a long list: it numbers them from `firstMounted`. */
export const windowing: Behaviour<WindowingOptions> = (pager) => {
  const { el } = pager
  let old: Layout | undefined
  // As last seen: by the time of a new layout, the browser may have clamped it.
  let position = 0

  adoptStyles(el, CSS)

  return all(
    pager.on('layout', () => {
      const layout = pager.layout!
      const { firstMounted, numPages, page = 0 } = pager.options
      const pages = (layout.pages = layout.boxes.map((_, i) => firstMounted + i))
      // Not an array, which would take memory for every page.
      const offsets = (layout.offsets = { length: numPages } as number[])
      layout.boxes.forEach(
        (box, i) => (offsets[pages[i]] = clamp(stopOf(layout, box), 0, layout.range)),
      )

      if (old && layout.view && pager.page !== page) {
        // Keep what is in view where it is. If that is unmounted, go to the nearest page that is
        // mounted or, after a far jump, straight to the new one.
        const shown = pageAt(old, position)
        const nearest = pager.page in offsets ? clamp(shown, pages[0], pages.at(-1)!) : page
        const kept =
          shown in offsets ? position + offsets[shown] - old.offsets[shown] : offsets[nearest]
        if (abs(kept - position) > ROUNDING_PX) setPosition(el, pager.axis, (position = kept))
      }
      old = layout
    }),
    pager.on(
      'update',
      () => (pager.visibleItems &&= pager.visibleItems.map((i) => i + pager.options.firstMounted)),
    ),
    // Swipes in quick succession never rest, and would run out of mounted pages.
    listen(
      el,
      'touchstart',
      () => {
        const page = pageAt(pager.layout!, getPosition(el, pager.axis))
        if (page !== pager.target && !pager.isAnimating && pager.mayTurn())
          pager.request(page, { source: 'scroll', stay: true })
      },
      { passive: true },
    ),
    onFrames(pager, (current) => (position = current)),
  )
}
