import { canPaginateTo } from './pages'
import { claimOfStep } from './rules'
import type { InternalPager } from './internal'

/** Whether a Previous or Next button would do anything. */
export function canStep(pager: InternalPager, direction: number): boolean {
  const claim = claimOfStep(pager, direction, 'control')
  if (claim) return claim.act !== undefined
  const page = pager.beside(direction)
  return page !== undefined && canPaginateTo(pager, page)
}
