import { createPager } from '../pager/pager'
import type { Pager, PaginatorApi } from '../pager/types'
import { warnOnce } from '../util/warn'
import { PagerContext, useCommitEffect, type PagerScope } from './context'
import { createScope } from './PaginatorProvider'
import { React } from './react'

/** A paginator's state as of this render, and its methods, which never change. */
export interface PaginatorState extends Required<PaginatorApi> {
  /** Whether `prev` and `next` lead anywhere. Unlike `isFirst` and `isLast`, these know of loops. */
  readonly canPrev: boolean
  readonly canNext: boolean
}

/** The state as text, which React compares by value. */
const serialize = (pager: Pager): string => {
  const {
    page,
    numPages,
    isFirst,
    isLast,
    isScrolling,
    isPlaying = false,
    visibleItems = [],
    options,
  } = pager
  return JSON.stringify({
    page,
    numPages,
    isFirst,
    isLast,
    isScrolling,
    isPlaying,
    visibleItems,
    canPrev: pager.beside(-1) !== undefined,
    canNext: pager.beside(1) !== undefined,
    // Not state, but controls must render again when the language changes.
    texts: [options.labels, options.labels?.page?.(page, numPages)],
  })
}

/** The nearest scope, and its paginator's state. */
export function useScope(): [PagerScope, PaginatorState] {
  const found = React.useContext(PagerContext)
  const [fallback] = React.useState(() => found ?? createScope())
  const scope = found ?? fallback
  // The first render goes by the options alone, as the server's did.
  const [text, setText] = React.useState(() =>
    serialize(createPager(scope.pager.options, () => {})),
  )
  const [methods] = React.useState(
    (): Pick<PaginatorState, 'next' | 'prev' | 'goTo' | 'setPlaying'> => ({
      next: () => scope.pager.next(),
      prev: () => scope.pager.prev(),
      goTo: (page, options) => scope.pager.goTo(page, options),
      setPlaying: (isPlaying) => scope.pager.setPlaying?.(isPlaying),
    }),
  )

  useCommitEffect(() => {
    if (process.env.NODE_ENV !== 'production' && !found) {
      warnOnce(
        scope,
        'usePaginator',
        'and the controls found no paginator. Put them inside one, or put a PaginatorProvider around both.',
      )
    }
    const sync = (): void => setText(serialize(scope.pager))
    sync()
    return (scope.relay ?? scope.pager).on('change', sync)
  }, [scope, found])

  const state = JSON.parse(text)
  delete state.texts
  return [scope, { ...state, ...methods }]
}

/** The state and the methods of the paginator around this component, or in the provider around it. */
export const usePaginator = (): PaginatorState => useScope()[1]
