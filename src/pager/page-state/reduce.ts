// The page state as a pure function of a state and an event. `store.ts` performs its effects.
//
// `onPaginate` is called for three reasons only: a request, a page that the parent chose by itself,
// and a change of the list. An answer of the parent is never one, so the two cannot oscillate.
import type { PageName, Source } from '../options'
import { toPage } from '../pages'
import type { Move } from '../types'
import { BY_LAYOUT, decide, type Decision } from './decide'
import {
  addReport,
  awaitedReport,
  dropExpired,
  isWithinTimeout,
  noteAnswer,
  RESPONSE_TIMEOUT_MS,
} from './reports'
import type {
  ListEvent,
  PageEffect,
  PageEvent,
  PageRequest,
  PageState,
  RequestEvent,
  Transition,
  UpdateEvent,
} from './types'

/** The move stored with a report that no request caused. Used if the parent sets that page again. */
const BY_ECHO: Move = { source: 'prop', isEcho: true }

export function createPageState(parentPage: number | PageName, numPages: number): PageState {
  const page = toPage(parentPage, numPages)
  return {
    page,
    shownPage: page,
    parentPage,
    startPage: parentPage,
    hadPages: false,
    isRenumbered: false,
    reports: [],
    isAwaiting: false,
    answerDelay: 0,
    needsUndo: false,
  }
}

/** The page that the next step starts from. */
export const targetOf = (state: PageState): number => state.pending?.page ?? state.page

/** The initial page, unless the visitor has left it or is about to. */
export function startPageOf(state: PageState, now: number): PageState['startPage'] {
  const awaited = awaitedReport(state, now)
  return awaited && awaited.page !== state.page ? undefined : state.startPage
}

function onRequest(state: PageState, { item, page, move, now }: RequestEvent): Transition {
  const { source } = move
  // `goTo` or a dot for the current page takes back a request that a slow parent has yet to answer.
  const takesBack = page === targetOf(state) && (source === 'api' || source === 'control')
  const previousPage = (takesBack ? awaitedReport(state, now)?.page : undefined) ?? targetOf(state)
  const pending = { item, page, move, since: state.pending?.since ?? now }
  if (page === previousPage)
    return { state: { ...state, pending }, effects: [{ type: 'askParent' }] }
  return {
    state: addReport({ ...state, pending }, pending, now),
    effects: [{ type: 'report', page, previousPage, source }, { type: 'askParent' }],
  }
}

/** Renumbers the current page and the requests. The update that always follows reports it. */
function onListChanged(state: PageState, event: ListEvent): PageState {
  const { page, locate, now } = event
  const follow = <Request extends PageRequest>(request: Request): Request => ({
    ...request,
    page: request.page === state.page ? page : locate(request),
  })
  const awaited = awaitedReport(state, now)
  const reports = state.reports.map((report) =>
    report === awaited || isWithinTimeout(report, now) ? follow(report) : report,
  )
  const hasMoved = page !== state.page || reports.some((each) => each.page !== each.reportedAs)
  return {
    ...state,
    page,
    reports,
    pending: state.pending && follow(state.pending),
    startPage: event.leavesStartPage ? undefined : startPageOf(state, now),
    isRenumbered: state.isRenumbered || hasMoved || !state.hadPages,
  }
}

type Announcement = PageRequest & { previousPage: number; source: Source }

/** What the parent has to be told after an update, if anything. */
function announcementOf(
  state: PageState,
  event: UpdateEvent,
  { page, isParentsChoice }: Decision,
): Announcement | undefined {
  const current = { item: undefined, page, move: BY_ECHO, previousPage: state.shownPage }
  if (!state.hadPages || !event.numPages) {
    const isParents = page === toPage(event.parentPage, event.numPages)
    return isParents ? undefined : { ...current, source: 'layout' }
  }
  if (event.type === 'timeout') return undefined
  if (isParentsChoice) return { ...current, source: 'prop' }

  // Report again if a list change has renumbered the item that we are going to end up on.
  const awaited = awaitedReport(state, event.now)
  const destination = awaited ?? { ...current, reportedAs: state.shownPage }
  const isStillWanted = awaited !== undefined || page === state.page
  const hasNewNumber = isStillWanted && destination.page !== destination.reportedAs
  return hasNewNumber
    ? { ...destination, previousPage: destination.reportedAs, source: 'layout' }
    : undefined
}

function showEffects(state: PageState, { page, move }: Decision): PageEffect[] {
  const isSameNumber = page === state.shownPage
  const show: PageEffect = { type: 'show', page, move: isSameNumber ? move : (move ?? BY_LAYOUT) }
  // A different item has taken the same page number. Behaviours compare numbers and would miss
  // that, so show the old item's new number first, then the page itself.
  const isOtherItem = state.hadPages && isSameNumber && page !== state.page
  return isOtherItem ? [{ type: 'show', page: state.page, move: BY_LAYOUT }, show] : [show]
}

function startPageAfter(
  state: PageState,
  event: UpdateEvent,
  page: number,
): PageState['startPage'] {
  const isNewStart = !state.hadPages && event.parentPage !== state.parentPage
  const start = isNewStart ? event.parentPage : state.startPage
  const hasLeft = state.hadPages && page !== state.page
  // A numbered start page follows its item once the list is long enough to reach it.
  return hasLeft || (start === page && page > 0) ? undefined : start
}

/**
 * When to stop waiting for the parent. There is a deadline only while our page differs from the
 * parent's, or the root or the URL would have to be moved back (`needsUndo`).
 */
function deadlineOf(state: PageState, event: UpdateEvent): number | undefined {
  const isAgreed = state.page === toPage(event.parentPage, event.numPages)
  if (isAgreed && !state.needsUndo) return undefined
  const reportedAt = state.reports.at(-1)?.time ?? -Infinity
  return Math.max(
    state.deadline ?? event.now + RESPONSE_TIMEOUT_MS,
    reportedAt + RESPONSE_TIMEOUT_MS,
  )
}

function onUpdate(before: PageState, event: UpdateEvent): Transition {
  const { type, parentPage, numPages, now } = event
  const decision = decide(before, event)
  const { page, move, answered } = decision
  const announcement = announcementOf(before, event, decision)
  const request = type === 'rendered' ? before.pending : undefined
  const isAhead = request !== undefined && (event.isScrolling || request.move.source === 'hash')
  // A move puts the root on its page, except one that only gives the same item a new number.
  const movesRoot = move !== undefined && (move !== BY_LAYOUT || page === before.shownPage)

  let state: PageState = {
    ...(answered ? noteAnswer(before, answered, now) : before),
    page,
    shownPage: page,
    parentPage,
    startPage: startPageAfter(before, event, page),
    hadPages: numPages > 0,
    pending: type === 'measured' ? before.pending : undefined,
    needsUndo: !movesRoot && (before.needsUndo || isAhead),
  }
  if (type === 'timeout') state = { ...state, isAwaiting: false, deadline: undefined }
  if (announcement) state = addReport(state, announcement, now)
  state = {
    ...state,
    // The parent has caught up with the list once no report awaits its answer.
    isRenumbered: state.isRenumbered && state.isAwaiting && (!!announcement || before.hadPages),
    deadline: deadlineOf(state, event),
  }

  const effects = showEffects(before, decision)
  if (announcement) {
    const { page: reported, previousPage, source } = announcement
    effects.unshift({ type: 'report', page: reported, previousPage, source })
    if (source === 'layout' && reported !== parentPage) effects.push({ type: 'askParent' })
  }
  return { state, effects }
}

export function reducePage(previous: PageState, event: PageEvent): Transition {
  const state = dropExpired(previous, event.now)
  if (event.type === 'request') return onRequest(state, event)
  if (event.type === 'listChanged') return { state: onListChanged(state, event), effects: [] }
  return onUpdate(state, event)
}
