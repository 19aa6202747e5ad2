// The list of pages that we have reported to the parent and that it has not set yet.
import { min } from '../../util/math'
import type { PageRequest, PageState, Report } from './types'

/** A parent may answer 500 ms late, as through a transition or a store. Longer silence is a refusal. */
export const RESPONSE_TIMEOUT_MS = 600
/** An answer later than this says nothing about the parent's speed: it was probably its own change. */
const LONGEST_DELAY_MS = 5000
/** A parent that never answers must not make the list grow for ever. */
const MOST_REPORTS = 100

export const isInTime = (report: Report, now: number): boolean =>
  now < report.time + RESPONSE_TIMEOUT_MS

/** The report whose page we expect to end up on, if the parent still has time to answer it. */
export function awaitedReport(state: PageState, now: number): Report | undefined {
  const last = state.isAwaiting ? state.reports.at(-1) : undefined
  return last && (isInTime(last, now) || state.deadline !== undefined) ? last : undefined
}

export function addReport(state: PageState, request: PageRequest, now: number): PageState {
  const { item, page, move } = request
  const mayBeAnswered = page === state.parentPage
  const report = { item, page, move, reportedAs: page, time: now, mayBeAnswered }
  return { ...state, reports: [...state.reports, report].slice(-MOST_REPORTS), isAwaiting: true }
}

/** The report that a new `page` of the parent answers, if any. */
export function findAnswered(state: PageState, page: unknown, now: number): Report | undefined {
  const matches = state.reports.filter((report) => report.reportedAs === page)
  const latest = matches.at(-1)
  if (state.pending && latest === state.reports.at(-1)) return latest
  // A slow parent answers in order. Older reports were probably refused.
  return matches.find((report) => isInTime(report, now)) ?? latest
}

/** Takes an answered report off the list. */
export function removeAnswered(state: PageState, answered: Report, now: number): PageState {
  const { pending, reports } = state
  const isLast = answered === reports.at(-1)
  // Of several requests before one render, React shows only the last answer.
  const isSkipped = (report: Report): boolean => isLast && !!pending && report.time >= pending.since
  return {
    ...state,
    reports: reports
      .filter((report) => report !== answered)
      .map((report) =>
        isSkipped(report) || report.reportedAs === answered.reportedAs
          ? { ...report, mayBeAnswered: true }
          : report,
      ),
    isAwaiting: state.isAwaiting && !isLast,
    answerDelay: min(now - answered.time, LONGEST_DELAY_MS),
  }
}

/**
 * A report is kept until its answer comes, however late. One that may have been answered unseen is
 * dropped after a while, or the parent's own later change to that page would go unreported.
 */
export function dropExpired(state: PageState, now: number): PageState {
  const awaited = awaitedReport(state, now)
  const isKept = (report: Report): boolean =>
    report === awaited ||
    !report.mayBeAnswered ||
    now < report.time + state.answerDelay + RESPONSE_TIMEOUT_MS
  return { ...state, reports: state.reports.filter(isKept), isAwaiting: awaited !== undefined }
}
