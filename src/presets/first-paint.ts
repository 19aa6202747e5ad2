// Rules for the server's HTML, which make it show what the mounted paginator will.
import { itemsPerPageOf } from '../features/gallery/options'
import { shareOf } from '../layout/geometry'
import { indexOfPage } from '../pager/pages'
import { readSettings } from '../pager/settings'
import { ceil, floor, max } from '../util/math'
import type { RootOptions } from './preset'

/** As far as a selector can tell. */
const ITEM = ':not(nav,dialog,script,style,template,[data-control],[popover],[hidden])'
const UNMOUNTED = ':not([data-snappy-ready],[data-snappy-virtual])'

/** CSS cannot see a root's padding, so snapping would scroll that out of view at the start. */
export const KEEP_START =
  `[data-snappy]${UNMOUNTED}>:nth-child(1 of ${ITEM}):not(:target){` +
  'scroll-margin-inline-start:max(0px,100vw - 200vw*var(--snappy-own-lead,0))}' +
  `[data-snappy=fullpage]${UNMOUNTED}>:nth-child(1 of ${ITEM}):not(:target){scroll-margin-top:100vh}`

export interface FirstView {
  /** The value of the root's `data-snappy-start`. Equal keys have equal rules. */
  key: string
  css: string
}

/** Brings the start page into view, and gives an `autoHeight` root the height of that. */
export function firstViewOf(options: RootOptions): FirstView | undefined {
  const { page, numPages } = readSettings(options)
  const perPage = itemsPerPageOf(options)
  const fills = options.scrollBy === 'page'
  if (perPage === 'auto' && fills) return undefined
  const inView = perPage === 'auto' ? 1 : perPage
  const group = fills ? max(1, floor(inView)) : 1
  const isFromEnd = page === 'last'
  const start = isFromEnd ? 0 : max(0, indexOfPage(page, numPages)) * group
  const share = shareOf(options.align ?? '')
  const nth = (formula: string): string =>
    `:nth-${isFromEnd ? 'last-' : ''}child(${formula} of ${ITEM})`
  const rules: [string, string][] = []

  if (start || isFromEnd) {
    // A whole page in the middle is in its place whatever the root's padding, if both sides are alike.
    const isCentred = options['data-snappy'] === 'carousel' && inView === group && group % 2 === 1
    const lead = isCentred && perPage !== 'auto' ? 0.5 : share
    const target = nth(`${start + 1 + (isFromEnd ? 0 : floor(lead * (group - 1)))}`)
    const align = lead === 0.5 ? ';scroll-snap-align:center' : ''
    rules.push([target, `scroll-initial-target:nearest${align}`])
  }
  if (options.autoHeight && perPage !== 'auto') {
    const neighbours = (side: number): number =>
      ceil(side * (inView - group)) + (options.scrollPadding ? 1 : 0)
    const [from, to] = [start - neighbours(share), start + group + neighbours(1 - share)]
    const shown = nth(`n + ${max(0, from) + 1}`) + nth(`-n + ${max(to, ceil(inView))}`)
    // With such a margin an item adds nothing to the row's height.
    rules.push([`:not(${shown})`, 'margin-bottom:-1e5px!important'])
  }
  if (!rules.length) return undefined

  const flags = [options.autoHeight, options.scrollPadding, perPage === 'auto'].map((on) => +!!on)
  const key = [
    options['data-snappy'],
    isFromEnd ? page : start,
    inView,
    group,
    share,
    ...flags,
  ].join('-')
  const root = `[data-snappy-start="${key}"]${UNMOUNTED}`
  return { key, css: rules.map(([item, style]) => `${root}>${item}{${style}}`).join('') }
}
