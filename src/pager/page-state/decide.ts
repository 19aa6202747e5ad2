// Works out which page an update leads to.
import { toPage } from '../pages'
import type { Move } from '../types'
import { awaitedReport, findAnswered, isWithinTimeout } from './reports'
import type { PageState, Report, UpdateEvent } from './types'

export const BY_PROP: Move = { source: 'prop' }
export const BY_LAYOUT: Move = { source: 'layout', immediate: true }

export interface Decision {
  page: number
  /** Undefined if we stay on the same item without a request for it. */
  move?: Move
  /** The report that the parent has answered with this update. */
  answered?: Report
  /** The parent chose this page by itself, so it has not been reported. */
  isParentsChoice?: boolean
}

/** The parent has set a page that we reported. */
function followAnswer(state: PageState, event: UpdateEvent, answered: Report): Decision {
  const { pending } = state
  const isRecent = isWithinTimeout(answered, event.now)
  // While the parent catches up with a new list, its answer means the item that had that number.
  const meansItem = isRecent && state.isRenumbered && state.isAwaiting
  const page = toPage(meansItem ? answered.page : event.parentPage, event.numPages)
  if (page === pending?.page) return { page, move: pending.move, answered }
  if (page === state.page) return { page, answered }
  return { page, move: isRecent ? answered.move : BY_PROP, answered }
}

export function decide(state: PageState, event: UpdateEvent): Decision {
  const { type, parentPage, numPages, now } = event
  const parentIndex = toPage(parentPage, numPages)
  const hasChanged = parentPage !== state.parentPage
  const pending = type === 'rendered' ? state.pending : undefined
  const awaited = awaitedReport(state, now)

  // The first pages are shown without animation. The root may have been scrolled before that.
  if (!state.hadPages || !numPages)
    return { page: state.isRenumbered && !hasChanged ? state.page : parentIndex, move: BY_LAYOUT }
  if (type === 'timeout') return { page: parentIndex, move: BY_PROP }

  const answered = hasChanged ? findAnswered(state, parentPage, now) : undefined
  if (answered) return followAnswer(state, event, answered)

  if (parentIndex !== state.page) {
    // A parent that stores an item's id instead of an index answers with the item's new index.
    const recent = hasChanged ? state.reports.filter((report) => isWithinTimeout(report, now)) : []
    const candidates = awaited && (hasChanged || pending) ? [...recent, awaited] : recent
    const named = candidates.findLast((report) => report.page === parentIndex)
    if (named) return { page: parentIndex, move: named.move }

    const hasMoved = hasChanged && parentIndex !== state.shownPage
    // After a change of the list we stay on the item, and wait for the parent to take its new number.
    const isCatchingUp = state.isRenumbered && (!!awaited || state.page !== state.shownPage)
    if (hasMoved || !isCatchingUp)
      return { page: parentIndex, move: BY_PROP, isParentsChoice: true }
  }

  // A request for the current page needs no answer. A request for any other page is still
  // unanswered, so we stay where we are.
  return { page: state.page, move: pending?.page === state.page ? pending.move : undefined }
}
