import { canPaginateTo } from './pages'
import { claimOfStep } from './rules'
import type { InternalPager } from './internal'

/** Whether a step would do anything: a rule acts on it, or there is a page that `allows` accepts. */
export function canStep(
  pager: InternalPager,
  direction: number,
  allows: typeof offersPage = canPaginateTo,
): boolean {
  const claim = claimOfStep(pager, direction, 'control')
  if (claim) return claim.act !== undefined
  const page = pager.beside(direction)
  return page !== undefined && allows(pager, page)
}

/**
 * Whether a control for a page is enabled. With `onRefuse` it stays enabled for a refused page, so
 * that pressing it tells the visitor why they cannot go there.
 */
export const offersPage = (pager: InternalPager, page: number): boolean =>
  !!pager.options.onRefuse || canPaginateTo(pager, page)

/** Whether a Previous or Next button is enabled. */
export const offersStep = (pager: InternalPager, direction: number): boolean =>
  canStep(pager, direction, offersPage)
