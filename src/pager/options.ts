// The options as users give them. `settings.ts` checks them and fills in their defaults.
import type { JumpTo, ScrollTo } from '../motion/types'
import type { AxisName } from '../util/axis'
import type { Labels } from './labels'

/** What caused a page change. A user's own behaviour may name its own. */
export type Source =
  | 'wheel'
  | 'scroll'
  | 'keyboard'
  | 'drag'
  | 'focus'
  | 'hash'
  | 'autoplay'
  | 'control'
  | 'pin'
  | 'api'
  | 'prop'
  | 'layout'
  | (string & {})

export type PageName = 'first' | 'middle' | 'last'

export interface PaginateDetails {
  /** True when the user scrolled: the source is `wheel` or `scroll`. */
  triggeredFromScroll: boolean
  source: Source
  previousPage: number
}

/** The options that every paginator takes. */
export interface PagerOptions {
  /** The axis that pages follow each other on. Default: Y. */
  axis?: AxisName
  /** The current page, from 0. Default: 0. */
  page?: number
  /** How many pages there are. Where they are counted from the DOM, it only serves the server. */
  numPages?: number
  /** When false, no event is touched. Default: true. */
  isEnabled?: boolean
  /** When false, user input is still captured but turns no page. Default: true. */
  mayPaginate?: boolean
  /** Return false to refuse one move by user input or a control. */
  canPaginate?: (to: number, from: number) => boolean
  /** Lets input that points outward from the first or last page pass on. Default: false. */
  releaseAtEdges?: boolean
  /** `wrap` goes from the last page to the first; `infinite`, or true, hides the seam. Default: false. */
  loop?: boolean | 'wrap' | 'infinite'
  /** When false, the root scrolls freely and rests anywhere. Default: true. */
  snap?: boolean
  /** Replaces the English texts for assistive technology. */
  labels?: Partial<Labels>
  /** Called once for each page change. */
  onPaginate?: (page: number, el: HTMLElement, details: PaginateDetails) => void
  /** Called when the root starts to move. */
  onScrollStart?: (page: number, el: HTMLElement) => void
  /** Called when another page has become the nearest on the way. */
  onPagePass?: (page: number, el: HTMLElement) => void
  /** Called when it rests again: once for each `onScrollStart`. */
  onScrollEnd?: (page: number, el: HTMLElement) => void
}

export interface ScrollingOptions {
  /** How long a page turn takes, in ms. Default: 350; in the presets 250. */
  scrollDuration?: number
  /** How long user input stays locked after a page turn, in ms. Default: 0. */
  scrollPause?: number
  /** Animates the root. With none, nothing scrolls and nothing locks. */
  scrollTo?: ScrollTo
  /** Used if `scrollTo` is not a function. @internal */
  defaultScrollTo?: ScrollTo
  /** Replaces each move that is not animated, such as the first. Default: sets the scroll position. */
  jumpTo?: JumpTo
  /** Lets new input retarget a running animation. Default: false. */
  interruptible?: boolean
}

export interface StartOptions {
  /** The page to start on, when no `page` is given. Default: 0. */
  initialPage?: number | PageName
}
