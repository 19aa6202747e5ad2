// A virtual list must know during render which pages to mount. With `getKey`, that is not always
// the parent's `page`: the list may have changed since we reported that number.
import { useState } from 'react'
import { findKey } from '../features/virtual/find-key'
import type { PageKey, VirtualOptions } from '../features/virtual/options'
import { RESPONSE_TIMEOUT_MS } from '../pager/page-state/reports'
import { toPage } from '../pager/pages'
import { noop } from '../util/events'

/** A page of the list as it was at some time. */
interface KeyedPage {
  page: number
  key?: PageKey
  numPages: number
}

/** A page that was reported and that the parent has not set yet. */
type Reported = KeyedPage & { time: number }

/**
 * Follows the item that the parent's page names to its present index. Call `onReport` for each page
 * that is reported, since the list may change before the parent answers.
 */
export function useKeyedPage(
  parentPage: number,
  numPages: number,
  getKey: VirtualOptions['getKey'],
): { page: number; onReport: (page: number) => void } {
  const keyedPageAt = (page: number): KeyedPage => ({
    page,
    key: page >= 0 && page < numPages ? getKey?.(page) : undefined,
    numPages,
  })
  const [current, setCurrent] = useState(() => ({ ...keyedPageAt(parentPage), parentPage }))
  const [reports, setReports] = useState<Reported[]>([])
  if (!getKey) return { page: toPage(parentPage, numPages), onReport: noop }

  const hasChanged = parentPage !== current.parentPage
  const confirmed = hasChanged ? reports.findLast(({ page }) => page === parentPage) : undefined
  const from = hasChanged ? (confirmed ?? keyedPageAt(parentPage)) : current
  const found =
    from.key === undefined
      ? parentPage
      : findKey(getKey, from.key, from.page, numPages - from.numPages, numPages)
  const next = { ...keyedPageAt(toPage(found ?? from.page, numPages)), parentPage }

  // An answer settles the reports before it too, and the parent's own choice settles all.
  if (hasChanged && reports.length)
    setReports(confirmed ? reports.slice(reports.indexOf(confirmed) + 1) : [])
  const isSame =
    next.page === current.page && Object.is(next.key, current.key) && numPages === current.numPages
  if (hasChanged || !isSame) setCurrent(next)

  function onReport(page: number): void {
    const report = { ...keyedPageAt(page), time: Date.now() }
    const isRecent = ({ time }: Reported): boolean => report.time < time + RESPONSE_TIMEOUT_MS
    setReports((earlier) => [...earlier.filter(isRecent), report])
  }
  return { page: next.page, onReport }
}
