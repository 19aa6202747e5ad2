// Whether there is anywhere to go in a direction.
import { canPaginateTo } from './pages'
import { claimOfStep } from './rules'
import type { InternalPager } from './internal'

/** Whether the target is the last page in this direction, ignoring `loop`. */
export const isAtEnd = (
  { target, numPages }: Pick<InternalPager, 'target' | 'numPages'>,
  direction: number,
): boolean => (direction > 0 ? target >= numPages - 1 : target === 0)

/** Whether a Previous or Next button would do anything. */
export function canStep(pager: InternalPager, direction: number): boolean {
  const claim = claimOfStep(pager, direction, 'control')
  if (claim) return claim.act !== undefined
  const page = pager.beside(direction)
  return page !== undefined && canPaginateTo(pager, page)
}
