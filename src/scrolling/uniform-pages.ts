import { uniformLayout } from '../layout/layout'
import { isFixed, directionSignOf, viewSizeOf } from '../layout/scroller'
import { declareOptions, within } from '../pager/check'
import { pageAround } from '../pager/pages'
import { viewportOf } from '../pager/root'
import type { InternalBehaviour } from '../pager/internal'
import { isElement, selfAndAncestors, matches, partInside } from '../util/dom'
import { combine, listen } from '../util/events'
import { inRange, PIXELS } from '../util/range'
import { hasEnv } from '../util/warn'
import { watchSizes } from '../util/watch-sizes'
import { scrollToOf, type SizingOptions } from './options'
import { setLayout } from './set-layout'

/** Computes page positions from a single page size, unless another behaviour measures the pages. */
export const uniformPages: InternalBehaviour<SizingOptions> = (pager) => {
  const { el } = pager
  // The root's fractional size. A rounded size would accumulate an error over many pages.
  let size: DOMRectReadOnly | undefined
  let laidOutFor: string | undefined

  const isMeasured = (): boolean => pager.layout.kind === 'measured'

  function layOut(): void {
    if (isMeasured()) return
    const { axis, numPages } = pager.settings
    const pageSize = inRange(PIXELS, pager.options.pageSize, 0)
    const directionSign = directionSignOf(el, axis)
    const exact = size?.[axis === 'X' ? 'width' : 'height']
    const key = [axis, numPages, pageSize, directionSign, exact].join()
    if (key === laidOutFor) return
    laidOutFor = key
    const whole = viewSizeOf(el, axis)
    const layout = uniformLayout(numPages, pageSize || (exact ?? whole), whole, directionSign)
    setLayout(pager, { ...layout, pageUnder })
  }

  function pageUnder(node: Element): number | undefined {
    const { axis, layout } = pager
    const centreOf = (each: Element): number => {
      const { left, right, top, bottom } = each.getBoundingClientRect()
      return (axis === 'X' ? left + right : top + bottom) / 2
    }
    const offCentre = (centreOf(node) - centreOf(el)) * layout.directionSign
    const place = viewportOf(pager).position() + layout.view / 2 + offCentre
    return layout.range ? layout.pageAt(place - layout.offsetOf(1, 0) / 2) : undefined
  }

  /** The browser would scroll only as far as the focused element, and leave two pages half shown. */
  function showFocused({ target }: FocusEvent): void {
    const { isFree, mayPaginate } = pager.settings
    if (isMeasured() || isFree || !mayPaginate || !scrollToOf(pager) || !isElement(target)) return
    const page = partInside(selfAndAncestors(target), el).some(isFixed)
      ? undefined
      : pageAround(pager, target)
    if (page !== undefined && page !== pager.page && matches(target, ':focus-visible'))
      pager.request(page, { source: 'focus', immediate: true, reveals: true })
  }

  function onResize(resized: DOMRectReadOnly): void {
    size = resized
    if (!isMeasured()) pager.update()
  }

  if (hasEnv && process.env.NODE_ENV !== 'production')
    declareOptions(pager, { pageSize: within(PIXELS) })
  return combine(
    pager.on('options', layOut),
    listen(el, 'focusin', showFocused),
    watchSizes([el], onResize),
  )
}
