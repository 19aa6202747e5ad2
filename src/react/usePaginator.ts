import { useContext, useEffect, useMemo, useState } from 'react'
import { withStopControl } from '../features/autoplay/stop-control'
import type { InternalPager } from '../pager/internal'
import type { PaginatorApi } from '../pager/types'
import { warnOnce } from '../util/warn'
import { PagerContext, type PagerScope } from './context'
import { createScope } from './PaginatorProvider'
import { useSelected } from './useSelected'

/** A paginator's state at the time of this render, and its methods, which are stable. */
export interface PaginatorState
  extends Required<Omit<PaginatorApi, 'pageId'>>, Pick<PaginatorApi, 'pageId'> {}

type Methods = Pick<PaginatorState, 'next' | 'prev' | 'goTo' | 'setPlaying' | 'setPaused'>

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

function stateOf(pager: InternalPager): Omit<PaginatorState, keyof Methods | 'progress'> {
  const { page, pageId, numPages, isFirst, isLast, isScrolling, isDragging, canPrev, canNext } =
    pager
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
    isDragging,
    isPlaying,
    isPaused,
    visibleItems,
    stepIndex,
    numSteps,
    canPrev,
    canNext,
  }
}

/** A component that takes `setPlaying` or `setPaused` presumably lets the visitor stop autoplay. */
function watchStopMethods(methods: Methods, scope: PagerScope): void {
  for (const name of ['setPlaying', 'setPaused'] as const) {
    const method = methods[name]
    const get = (): typeof method => {
      withStopControl.add(scope.relay ?? scope.pager)
      return method
    }
    Object.defineProperty(methods, name, { get })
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
      setPaused: (isPaused) => scope.pager.setPaused?.(isPaused),
    }),
    [scope],
  )
  const state = { ...useSelected(scope, stateOf), ...methods }
  // The progress changes in each frame, so it is read on demand instead of being selected. It is not
  // enumerable, so that spreading the state does not read the DOM.
  Object.defineProperty(state, 'progress', { get: () => scope.pager.progress })
  if (process.env.NODE_ENV !== 'production') watchStopMethods(state, scope)
  return state as PaginatorState
}
