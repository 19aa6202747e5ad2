import { toAxis, type Axis } from '../util/axis'
import { COUNT, inRange, toNumber } from '../util/range'
import type { PageName, PagerOptions, StartOptions } from './options'

/** The core options after validation, with defaults filled in. Features read their own options. */
export interface Settings {
  axis: Axis
  /** The page that the parent has set. It may be outside the current range of pages. */
  page: number | PageName
  numPages: number
  loop: false | 'wrap' | 'infinite'
  isEnabled: boolean
  mayPaginate: boolean
  /** The root may rest between pages, because `snap` or `isEnabled` is false. */
  isFree: boolean
}

export const isPageName = (value: unknown): value is PageName =>
  value === 'first' || value === 'middle' || value === 'last'

export const wantsSeamless = ({ loop }: PagerOptions): boolean =>
  loop === true || loop === 'infinite'

/** Validates the options and fills in their defaults. `check.ts` warns about invalid values. */
export function readSettings(options: PagerOptions & StartOptions): Settings {
  const page = options.page ?? options.initialPage
  const loopKind = wantsSeamless(options) ? 'infinite' : 'wrap'
  return {
    axis: toAxis(options.axis),
    page: isPageName(page) ? page : Math.round(toNumber(page)) || 0,
    numPages: Math.round(inRange(COUNT, options.numPages, 0)),
    loop: options.loop ? loopKind : false,
    isEnabled: options.isEnabled !== false,
    mayPaginate: options.mayPaginate !== false,
    isFree: options.snap === false || options.isEnabled === false,
  }
}
