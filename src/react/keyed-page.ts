// A virtual list must know during render which pages to mount. With `getKey`, the current page is
// not always the parent's `page`, because items may have been added or removed since we reported
// that index through `onPaginate`.
import { useState } from 'react'
import { findKey } from '../features/virtual/find-key'
import type { PageKey, VirtualOptions } from '../features/virtual/options'
import { RESPONSE_TIMEOUT_MS } from '../pager/page-state/reports'
import { toPage } from '../pager/pages'
import { noop } from '../util/events'

/** A snapshot of a page: its index, its key and the length of the list at that time. */
interface KeyedPage {
  page: number
  key?: PageKey
  numPages: number
}

/** A page that was reported and that the parent has not set yet. */
type Reported = KeyedPage & { time: number }

/**
 * Returns the current index of the item that the parent's `page` refers to. Call `onReport` for
 * each reported page, since the list may change before the parent sets that page.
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

  // When the parent sets a reported page, drop that report and all earlier ones. When it sets any
  // other page, drop all reports.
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
