import { pageAt } from '../layout/geometry'
import { getPosition } from '../layout/scroller'
import type { Behaviour, Source } from '../pager/types'
import { all, listen, type Cleanup } from '../util/events'

export interface PaginatorEventDetail {
  /** The current page; for `pagepass`, the page that is now nearest. */
  page: number
  numPages: number
  /** The page before the last change, and what caused that change. */
  previousPage: number
  source: Source
}

export type PaginatorEventType =
  'paginate' | 'pagescrollstart' | 'pagepass' | 'pagescrollend' | 'autoplaystart' | 'autoplaystop'

/** Listens to a root's own events, not to those that bubble up from nested ones. */
export const listenTo = (
  el: Element,
  type: PaginatorEventType,
  listener: (detail: PaginatorEventDetail) => void,
): Cleanup =>
  listen(el, type as never, (event: CustomEvent) => event.target === el && listener(event.detail))

/** Tells the DOM of each change, with events that bubble from the root. */
export const dispatching: Behaviour = (pager) => {
  const { el } = pager
  let wasScrolling = false
  let wasPlaying: boolean | undefined
  let page: number
  let previousPage: number
  let passed: number
  let source: Source

  const dispatch = (type: PaginatorEventType, at = page): boolean =>
    el.dispatchEvent(
      new CustomEvent<PaginatorEventDetail>(type, {
        bubbles: true,
        detail: { page: at, numPages: pager.numPages, previousPage, source },
      }),
    )

  return all(
    pager.on('update', (move) => {
      if (page === pager.page || !pager.numPages) return
      previousPage = page
      page = pager.page
      source = move!.source
      if (previousPage >= 0) dispatch('paginate')
      else passed = previousPage = page
    }),
    pager.on('change', () => {
      if (wasScrolling !== (wasScrolling = pager.isScrolling))
        dispatch(wasScrolling ? 'pagescrollstart' : 'pagescrollend')
      if (wasPlaying !== (wasPlaying = pager.isPlaying))
        dispatch(wasPlaying ? 'autoplaystart' : 'autoplaystop')
    }),
    listen(el, 'scroll', () => {
      if (passed !== (passed = pageAt(pager.layout!, getPosition(el, pager.axis))))
        dispatch('pagepass', passed)
    }),
  )
}
