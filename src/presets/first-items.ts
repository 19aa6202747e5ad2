import { itemsPerPageOf } from '../features/gallery/options'
import { alignmentOf } from '../layout/geometry'
import { indexOfPage } from '../pager/pages'
import { readSettings } from '../pager/settings'
import { nthItem, type FirstView } from './first-paint'
import type { RootOptions } from './preset'

/**
 * CSS for a server-rendered gallery before it mounts. It scrolls the initial page into view, and
 * gives an `autoHeight` root the height of that page.
 */
export function firstItems(options: RootOptions): FirstView | undefined {
  const { page, numPages } = readSettings(options)
  const perPage = itemsPerPageOf(options)
  const scrollsByPage = options.scrollBy === 'page'
  if (perPage === 'auto' && scrollsByPage) return undefined
  const inView = perPage === 'auto' ? 1 : perPage
  const group = scrollsByPage ? Math.max(1, Math.floor(inView)) : 1
  const isLast = page === 'last'
  const start = isLast ? 0 : Math.max(0, indexOfPage(page, numPages)) * group
  const alignment = alignmentOf(options.align ?? '')
  const rules: string[] = []

  if (start || isLast) {
    // If an odd number of items fills the view exactly, centre the middle one. That is correct for
    // any padding of the root, as long as both sides are equal.
    const targetAlignment = perPage === group && group % 2 === 1 ? 0.5 : alignment
    const target = nthItem(
      start + 1 + (isLast ? 0 : Math.floor(targetAlignment * (group - 1))),
      isLast,
    )
    const align = targetAlignment === 0.5 ? ';scroll-snap-align:center' : ''
    rules.push(`${target}{scroll-initial-target:nearest${align}}`)
  }
  if (options.autoHeight && perPage !== 'auto') {
    const neighbours = (side: number): number =>
      Math.ceil(side * (inView - group)) + (options.scrollPadding ? 1 : 0)
    const from = Math.max(0, start - neighbours(alignment)) + 1
    const to = Math.max(start + group + neighbours(1 - alignment), Math.ceil(inView))
    const shown = nthItem(`n + ${from}`, isLast) + nthItem(`-n + ${to}`, isLast)
    // The large negative margin stops items out of view from adding to the row's height.
    rules.push(`:not(${shown}){margin-bottom:-1e5px!important}`)
  }
  const flags = [options.autoHeight, options.scrollPadding].map((isOn) => +!!isOn)
  const key = ['carousel', isLast ? page : start, perPage, group, alignment, ...flags].join('-')
  return rules.length ? { key, rules } : undefined
}
