// Turns the pager's state changes into DOM events, for paginators without React.
import type { Source } from '../pager/options'
import { RESPONSE_TIMEOUT_MS } from '../pager/page-state/reports'
import type { InternalBehaviour } from '../pager/internal'
import type { Move } from '../pager/types'
import { notify } from '../util/callbacks'
import { windowOf } from '../util/dom'
import { after, combine, createCleanupSlot, listen, type Cleanup } from '../util/events'

export interface PaginatorEventDetail {
  /** The current page. For `pagepass` it is the page that is now nearest, and for `pagerefuse` the page that was asked for. */
  page: number
  /** The number of pages. */
  numPages: number
  /** The page before the last change. */
  previousPage: number
  /** What caused the last change. */
  source: Source
  /** How many of the page's steps are reached. Only `pagestep` has it. */
  stepIndex?: number
  /** How many steps the page has. Only `pagestep` has it. */
  numSteps?: number
  /** How far the content is scrolled, from 0 to 1. Only `pageprogress` has it. */
  progress?: number
}

export type PaginatorEventType =
  | 'paginate'
  | 'pagestep'
  | 'pagescrollstart'
  | 'pagepass'
  | 'pagescrollend'
  | 'pageprogress'
  | 'pagerefuse'
  | 'pagedragstart'
  | 'pagedragend'
  | 'autoplayend'
  | 'autoplaystart'
  | 'autoplaystop'
  | 'autoplaypause'
  | 'autoplayresume'

/** Listens to a root's own events, not to those that bubble up from nested ones. */
export const listenTo = (
  el: Element,
  type: PaginatorEventType,
  listener: (detail: PaginatorEventDetail) => void,
): Cleanup =>
  listen(el, type as never, (event: CustomEvent<PaginatorEventDetail>) => {
    if (event.target === el) listener(event.detail)
  })

/** Each boolean of the pager's state, with the events for when it becomes true and false. */
const STATE_EVENTS = [
  ['isScrolling', 'pagescrollstart', 'pagescrollend'],
  ['isDragging', 'pagedragstart', 'pagedragend'],
  ['isPlaying', 'autoplaystart', 'autoplaystop'],
  ['isPaused', 'autoplaypause', 'autoplayresume'],
] as const

/** Dispatches a bubbling `CustomEvent` on the root for each change. */
export const dispatching: InternalBehaviour = (pager) => {
  const { el } = pager
  const lastDispatched = {
    isScrolling: false,
    isDragging: false,
    isPlaying: pager.isPlaying ?? false,
    isPaused: pager.isPaused ?? false,
  }
  const postponed = createCleanupSlot()
  let last: Omit<PaginatorEventDetail, 'numPages'> | undefined

  function dispatch(type: PaginatorEventType, more?: Partial<PaginatorEventDetail>): void {
    const { page, numPages } = pager
    const detail = { previousPage: page, source: 'layout', ...last, page, numPages, ...more }
    notify(() => el.dispatchEvent(new (windowOf(el).CustomEvent)(type, { bubbles: true, detail })))
  }

  function dispatchPaginate(move?: Move): void {
    const { page, numPages } = pager
    if (page === last?.page || !numPages) return
    const isFirst = last === undefined
    last = { page, previousPage: last?.page ?? page, source: move?.source ?? 'layout' }
    if (!isFirst) dispatch('paginate')
  }

  /**
   * A slow store may write each page that we reported back to `page`. Dispatching `paginate` for
   * those writes would make the store and the paginator oscillate. The event is therefore delayed,
   * and only dispatched if the last write leaves a different page showing.
   */
  function onUpdate(move?: Move): void {
    if (!move && last) return
    if (move?.isEcho) return postponed.put(after(RESPONSE_TIMEOUT_MS, () => dispatchPaginate(move)))
    postponed.clear()
    dispatchPaginate(move)
  }

  function onChange(): void {
    for (const [name, on, off] of STATE_EVENTS) {
      const isOn = pager[name] ?? false
      if (isOn === lastDispatched[name]) continue
      lastDispatched[name] = isOn
      // Stopping autoplay also ends a pause, but that must not dispatch `autoplayresume`.
      if (off !== 'autoplayresume' || pager.isPlaying) dispatch(isOn ? on : off)
    }
  }

  return combine(
    pager.on('update', onUpdate),
    pager.on('change', onChange),
    postponed.clear,
    pager.on('pass', (page) => dispatch('pagepass', { page })),
    pager.on('progress', (progress) => dispatch('pageprogress', { progress })),
    pager.on('refuse', (refusal) =>
      dispatch('pagerefuse', { ...refusal, previousPage: pager.page }),
    ),
    pager.on('ended', () => dispatch('autoplayend')),
    pager.on('step', (source) =>
      dispatch('pagestep', { source, stepIndex: pager.stepIndex, numSteps: pager.numSteps }),
    ),
  )
}
