import { useContext, useEffect, useMemo, useState } from 'react'
import { canStep } from '../pager/can-step'
import type { InternalPager } from '../pager/internal'
import type { PaginatorApi } from '../pager/types'
import { warnOnce } from '../util/warn'
import { PagerContext, type PagerScope } from './context'
import { createScope } from './PaginatorProvider'
import { useSelected } from './useSelected'

/** A paginator's state at the time of this render, and its methods, which are stable. */
export interface PaginatorState
  extends Required<Omit<PaginatorApi, 'pageId'>>, Pick<PaginatorApi, 'pageId'> {
  /** Whether `prev()` can move, taking loops, steps and `canPaginate` into account. */
  readonly canPrev: boolean
  /** Whether `next()` can move, taking loops, steps and `canPaginate` into account. */
  readonly canNext: boolean
}

type Methods = Pick<PaginatorState, 'next' | 'prev' | 'goTo' | 'setPlaying'>

/**
 * Returns the scope of the nearest paginator or provider. If there is none, it warns in development
 * and returns a placeholder scope.
 */
export function useScope(): PagerScope {
  const found = useContext(PagerContext)
  const [fallback] = useState(() => found ?? createScope())
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && !found) {
      const fix = 'Render the component inside a paginator, or wrap both in a PaginatorProvider.'
      warnOnce(fallback, 'usePaginator', 'or a control was used outside a paginator.', fix)
    }
  }, [found, fallback])
  return found ?? fallback
}

function stateOf(pager: InternalPager): Omit<PaginatorState, keyof Methods> {
  const { page, pageId, numPages, isFirst, isLast, isScrolling } = pager
  const {
    isPlaying = false,
    isPaused = false,
    visibleItems = [],
    stepIndex = 0,
    numSteps = 0,
  } = pager
  return {
    page,
    pageId,
    numPages,
    isFirst,
    isLast,
    isScrolling,
    isPlaying,
    isPaused,
    visibleItems,
    stepIndex,
    numSteps,
    canPrev: canStep(pager, -1),
    canNext: canStep(pager, 1),
  }
}

/**
 * Returns the state and methods of the paginator that contains this component, or of the paginator
 * in the same `PaginatorProvider`.
 */
export function usePaginator(): PaginatorState {
  const scope = useScope()
  const methods = useMemo(
    (): Methods => ({
      next: () => scope.pager.next(),
      prev: () => scope.pager.prev(),
      goTo: (page, options) => scope.pager.goTo(page, options),
      setPlaying: (isPlaying) => scope.pager.setPlaying?.(isPlaying),
    }),
    [scope],
  )
  return { ...useSelected(scope, stateOf), ...methods }
}
