// Holds the page state of one pager: it sends events to `reducePage`, and performs the effects.
import { batch, notify } from '../../util/callbacks'
import { supports } from '../../util/dom'
import { after, combine, createCleanupSlot, noop, type Cleanup } from '../../util/events'
import { hasEnv } from '../../util/warn'
import { checkOptions } from '../check'
import type { PageName } from '../options'
import { canPaginateTo, isByVisitor, toPage } from '../pages'
import { createRefusalReporter } from '../refusals'
import type { InternalPager } from '../internal'
import type { Move } from '../types'
import { createPageState, reducePage, startPageOf, targetOf } from './reduce'
import type { ListChange, PageEffect, PageEvent, UpdateEvent } from './types'

export interface PageStore {
  request: (page: number, move: Move) => void
  /** The initial page, for as long as a change of the list has to keep us on it. */
  startPage(): number | PageName | undefined
  /** Takes a new list. It is called during the `options` event, so an update follows. */
  changeList(change: ListChange): void
  /** Works out the page from the pager's current settings. */
  update(type: UpdateEvent['type']): void
  /** Stops the timer. The next update starts it again. */
  pause: Cleanup
}

interface StoreHost {
  askParent: () => void
  onTimeout: () => void
}

export function createPageStore(
  pager: InternalPager,
  { askParent, onTimeout }: StoreHost,
): PageStore {
  let state = createPageState(pager.settings.page, pager.settings.numPages)
  const timer = createCleanupSlot()
  const reportRefusal = createRefusalReporter(pager)

  function startTimer(deadline: number): Cleanup {
    const ms = Math.max(0, deadline - Date.now())
    // An empty animation signals to tests and tools that wait for animations to finish that the
    // root may still move.
    const notice = supports(pager.el, 'animate') ? pager.el.animate(null, ms) : undefined
    return combine(after(ms, onTimeout), () => notice?.cancel())
  }

  function perform(effect: PageEffect): void {
    if (effect.type === 'askParent') return askParent()
    const { page } = effect
    if (effect.type === 'report') {
      const { source, previousPage } = effect
      const triggeredFromScroll = source === 'wheel' || source === 'scroll'
      const details = { triggeredFromScroll, source, previousPage }
      return notify(pager.options.onPaginate, page, pager.el, details)
    }
    pager.page = page
    pager.target = state.pending?.page ?? page
    pager.isFirst = page === 0
    pager.isLast = page >= pager.numPages - 1
    if (hasEnv && process.env.NODE_ENV !== 'production') checkOptions(pager)
    pager.emit('update', effect.move)
    pager.emit('change')
  }

  function dispatch(event: PageEvent): void {
    const transition = reducePage(state, event)
    state = transition.state
    pager.target = targetOf(state)
    timer.put(state.deadline !== undefined && pager.running ? startTimer(state.deadline) : noop)
    batch(() => transition.effects.forEach(perform))
  }

  function request(asked: number, move: Move): void {
    const page = toPage(asked, pager.numPages)
    if (!isByVisitor(move.source) || move.isArrival || canPaginateTo(pager, page))
      dispatch({ type: 'request', now: Date.now(), page, move, item: pager.layout.itemOf(page) })
    else if (!move.stay)
      batch(() => {
        // The gesture may have moved the root already, so scroll back.
        request(pager.target, { source: move.source, reveals: true })
        reportRefusal(page, move)
      })
  }

  return {
    request,
    startPage: () => startPageOf(state, Date.now()),
    changeList: (change) => dispatch({ type: 'listChanged', now: Date.now(), ...change }),
    update(type) {
      const { settings, numPages, isScrolling } = pager
      dispatch({ type, now: Date.now(), parentPage: settings.page, numPages, isScrolling })
    },
    pause: timer.clear,
  }
}
