import { useContext, useEffect, useMemo, useState } from 'react'
import { canStep } from '../pager/ends'
import type { InternalPager } from '../pager/internal'
import type { PaginatorApi } from '../pager/types'
import { warnOnce } from '../util/warn'
import { PagerContext, type PagerScope } from './context'
import { createScope } from './PaginatorProvider'
import { useSelected } from './useSelected'

/** A paginator's state as of this render, and its methods, which never change. */
export interface PaginatorState
  extends Required<Omit<PaginatorApi, 'pageId'>>, Pick<PaginatorApi, 'pageId'> {
  /** Whether `prev` and `next` lead anywhere. These know of loops, steps and `canPaginate`. */
  readonly canPrev: boolean
  readonly canNext: boolean
}

type Methods = Pick<PaginatorState, 'next' | 'prev' | 'goTo' | 'setPlaying'>

/** The nearest scope. Outside any, it is an idle one. */
export function useScope(): PagerScope {
  const found = useContext(PagerContext)
  const [fallback] = useState(() => found ?? createScope())
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && !found) {
      const fix = 'Put them inside one, or put a PaginatorProvider around both.'
      warnOnce(fallback, 'usePaginator', 'and the controls found no paginator.', fix)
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

/** The state and the methods of the paginator around this component, or in the provider around it. */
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
