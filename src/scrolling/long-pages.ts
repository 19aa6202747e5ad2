// Supports items that are longer than the view, such as a section with `min-height: 170vh`. The
// root can rest anywhere within such a page, and steps scroll through it before turning the page.
import { ROUNDING_PX } from '../layout/geometry'
import { edgeOf } from '../layout/scroller'
import { currentItemOf } from '../pager/pages'
import { viewportOf } from '../pager/root'
import type { InternalBehaviour, InternalPager } from '../pager/internal'
import type { Move } from '../pager/types'
import { clamp } from '../util/math'
import { anchorOf } from './scroll-anchor'

/**
 * The fraction of the view that a step scrolls if it cannot reach the end of the page. The rest
 * stays visible for context.
 */
const STEP_FRACTION = 0.85

/** The offset from the current page's position at which a move should stop. */
export function offsetWithinPage(pager: InternalPager, move: Move): number {
  const { layout, page, axis } = pager
  const [before, after] = layout.overhangOf(page)
  if (before === after) return 0
  const { within, step, target, landingDistance, reveals } = move
  if (within !== undefined) return clamp(within, before, after)
  if (step) return step > 0 ? before : after
  if (target && axis === 'Y')
    return clamp(edgeOf(target, 'Top') - edgeOf(currentItemOf(pager), 'Top'), before, after)
  if (landingDistance === undefined && !reveals) return 0

  // The visitor or the browser has scrolled the root, so stay as close to that position as
  // possible.
  const position = viewportOf(pager).position()
  return clamp(position - layout.offsetOf(page, position), before, after)
}

export const longPages: InternalBehaviour = (pager) =>
  pager.addRule(({ direction, source, goesToEnd }) => {
    const { layout, page, target, settings } = pager
    if (goesToEnd || source === 'autoplay' || settings.isFree || target !== page) return false
    const [before, after] = layout.overhangOf(page)
    const { pageOffset } = anchorOf(pager)
    const left = (direction > 0 ? after : before) - pageOffset
    if (before === after || left * direction <= ROUNDING_PX) return false
    const within =
      pageOffset + (Math.abs(left) <= layout.view ? left : direction * layout.view * STEP_FRACTION)
    return { act: () => pager.request(page, { source, within }) }
  })
