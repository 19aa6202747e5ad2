// Tracks the pages that we have reported to the parent. When the parent sets one of them, that is
// an answer, and is not reported again.
//
// A report is kept until its answer comes, however late. But we can only detect an answer that
// changes `page`. A report whose answer might not change it must expire, or a later change to that
// page by the parent itself would be mistaken for the answer and go unreported.
//
// A report is "open" while its answer has surely not come. The "awaited" report is the latest one,
// whose page we expect to end up on. A request is "pending" only until the next render.
import type { PageRequest, PageState, Report } from './types'

/**
 * Allows for a parent that answers 500 ms late, as through a React transition or a store. After this
 * time the root goes back to the parent's page. A later answer is still followed, as a plain index.
 */
export const RESPONSE_TIMEOUT_MS = 600
/** Even a parent that is far too slow has answered by then. */
const LONGEST_DELAY_MS = 5000
/** A parent that never answers must not make the list grow for ever. */
const MAX_REPORTS = 100

export const isWithinTimeout = (report: Report, now: number): boolean =>
  now < report.time + RESPONSE_TIMEOUT_MS

/** Whether a report is certainly unanswered, and recent enough that an answer may still come. */
const isOpen = (report: Report, now: number): boolean =>
  report.expiresAt === Infinity && now < report.time + LONGEST_DELAY_MS

/** The report whose page we expect to end up on, if the parent still has time to answer it. */
export function awaitedReport(state: PageState, now: number): Report | undefined {
  const last = state.isAwaiting ? state.reports.at(-1) : undefined
  return last && (isWithinTimeout(last, now) || state.deadline !== undefined) ? last : undefined
}

export function addReport(state: PageState, request: PageRequest, now: number): PageState {
  const { item, page, move } = request
  // The answer to a request may be very late, and so may any answer behind an open one. A page that
  // the parent chose itself is remembered only briefly, since it may well choose that page again.
  const isBehind = !move.isEcho || state.reports.some((report) => isOpen(report, now))
  const lifetime = isBehind ? LONGEST_DELAY_MS : state.answerDelay + RESPONSE_TIMEOUT_MS
  // The parent has this page already, so its answer may change nothing.
  const expiresAt = page === state.parentPage ? now + lifetime : Infinity
  const report = { item, page, move, reportedAs: page, time: now, expiresAt }
  return { ...state, reports: [...state.reports, report].slice(-MAX_REPORTS), isAwaiting: true }
}

/** The report that a new `page` of the parent answers, if any. */
export function findAnswered(state: PageState, page: unknown, now: number): Report | undefined {
  const matches = state.reports.filter((report) => report.reportedAs === page)
  const latest = matches.at(-1)
  if (state.pending && latest === state.reports.at(-1)) return latest
  // A slow parent answers in order. Older reports were probably refused.
  return matches.find((report) => isOpen(report, now) && isWithinTimeout(report, now)) ?? latest
}

export function noteAnswer(state: PageState, answered: Report, now: number): PageState {
  const { pending, reports } = state
  const isLast = answered === reports.at(-1)
  const isAwaiting = state.isAwaiting && !isLast
  // An expiring report is kept: the parent may have chosen this page itself, and answer later.
  if (answered.expiresAt < Infinity) return { ...state, isAwaiting }

  function expiryOf({ time, reportedAs, expiresAt }: Report): number {
    // Of several requests before one render, React shows only the last answer.
    const isImmediate = isLast && pending && answered.time >= pending.since
    if (isImmediate) return time >= pending.since ? now + RESPONSE_TIMEOUT_MS : expiresAt
    // Another report of the same page must expire: this answer may have been meant for either, and
    // a second answer may not change `page`.
    return reportedAs === answered.reportedAs ? now + LONGEST_DELAY_MS : expiresAt
  }

  const others = reports.filter((report) => report !== answered)
  return {
    ...state,
    reports: others.map((report) => ({ ...report, expiresAt: expiryOf(report) })),
    isAwaiting,
    answerDelay: Math.min(now - answered.time, LONGEST_DELAY_MS),
  }
}

export function dropExpired(state: PageState, now: number): PageState {
  const awaited = awaitedReport(state, now)
  const reports = state.reports.filter((report) => report === awaited || now < report.expiresAt)
  return { ...state, reports, isAwaiting: awaited !== undefined }
}
