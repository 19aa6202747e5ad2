import { toAxis, type Axis } from '../util/axis'
import { COUNT, inRange, toNumber } from '../util/range'
import type { PageName, PagerOptions, StartOptions } from './options'

/** The pager's own options as the inside sees them: each is valid. A feature reads its own. */
export interface Settings {
  axis: Axis
  /** The page that the owner names, which may lie outside the pages that there are now. */
  page: number | PageName
  numPages: number
  loop: false | 'wrap' | 'infinite'
  isEnabled: boolean
  mayPaginate: boolean
  /** The root may rest between pages: snapping is off, or it is disabled. */
  isFree: boolean
}

export const isPageName = (value: unknown): value is PageName =>
  value === 'first' || value === 'middle' || value === 'last'

export const wantsSeamless = ({ loop }: PagerOptions): boolean =>
  loop === true || loop === 'infinite'

/** Checks the options and fills in their defaults. `check.ts` names those that had to be replaced. */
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
