import { indexOfPage } from '../pager/pages'
import { readSettings } from '../pager/settings'
import { nthItem, type FirstView } from './first-paint'
import type { RootOptions } from './preset'

/** CSS that scrolls a server-rendered full page to its initial section before it mounts. */
export function firstSection(options: RootOptions): FirstView | undefined {
  const { page, numPages } = readSettings(options)
  const isLast = page === 'last'
  const index = isLast ? 0 : indexOfPage(page, numPages)
  if (index <= 0 && !isLast) return undefined
  const rule = `${nthItem(index + 1, isLast)}{scroll-initial-target:nearest}`
  return { key: `fullpage-${isLast ? page : index}`, rules: [rule] }
}
