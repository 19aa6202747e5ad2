import type { ScrollTo } from '../motion/types'
import type { ScrollingOptions } from '../pager/options'
import type { InternalPager } from '../pager/internal'
import type { WithOptions } from '../pager/types'
import { matchesMedia, windowOf } from '../util/dom'
import { isBehindFullScreen } from '../util/full-screen'
import { asFunction } from '../util/range'

export interface SizingOptions {
  /** The size of a page in pixels. Default: the size of the root. */
  pageSize?: number
}

export interface MeasuringOptions {
  /** Whether one move scrolls by all the items that fit in view (`page`) or by one item (`item`). Default: `item`; in a gallery, `page`. */
  scrollBy?: 'page' | 'item'
}

/** The paginator's animation function. Without one, nothing scrolls. */
export const scrollToOf = ({ options }: WithOptions<ScrollingOptions>): ScrollTo | undefined =>
  asFunction(options.scrollTo) ?? options.defaultScrollTo

/**
 * Whether printing or full screen has temporarily changed the layout. Such a change must not move
 * the visitor to another page.
 */
export const isLayoutSuspended = ({ el }: Pick<InternalPager, 'el'>): boolean =>
  matchesMedia(windowOf(el), 'print') || isBehindFullScreen(el)

/** Whether a page holds all the items that fit. */
export const fillsPages = ({ options }: WithOptions<MeasuringOptions>): boolean =>
  options.scrollBy === 'page'
