// The public options. `settings.ts` validates them and fills in their defaults.
import type { JumpTo, ScrollTo } from '../motion/types'
import type { AxisName } from '../util/axis'
import type { Labels } from './labels'

/** What caused a page change. A custom behaviour may use any other string. */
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
  /** What caused the page change. */
  source: Source
  /** The page before this change. */
  previousPage: number
}

export interface RefuseDetails {
  /** What asked for the page. */
  source: Source
  /** The page that the paginator stays on. */
  currentPage: number
}

/** The options that every paginator takes. */
export interface PagerOptions {
  /** The scroll axis: X for horizontal pages, Y for vertical pages. Default: Y. */
  axis?: AxisName
  /** The zero-based index of the current page. Default: 0. */
  page?: number
  /** The number of pages. If they are counted in the DOM, it is for server rendering. Default: none. */
  numPages?: number
  /** When false, the paginator leaves all input events to the browser. Default: true. */
  isEnabled?: boolean
  /** When false, user input is still captured but does not change the page. Default: true. */
  mayPaginate?: boolean
  /** Called before user input or a control changes the page. Return false to prevent the change. */
  canPaginate?: (to: number, from: number) => boolean
  /** Called once for each gesture or button press that `canPaginate` refuses, with the page that was asked for. With it, the controls for refused pages stay enabled. */
  onRefuse?: (page: number, el: HTMLElement, details: RefuseDetails) => void
  /** Passes gestures beyond the first or last page to an outer paginator or the document. Default: false. */
  releaseAtEdges?: boolean
  /** `"wrap"` goes from the last page back to the first. `"infinite"` loops seamlessly and needs `withLoop`. `true` means `"infinite"` with `withLoop`, else `"wrap"`. Default: false. */
  loop?: boolean | 'wrap' | 'infinite'
  /** When false, scrolling is free and can stop between pages. Default: true. */
  snap?: boolean
  /** When false, page changes are not announced to screen readers, as when your own tabs do that. Default: true. */
  announce?: boolean
  /** Overrides the labels for assistive technology. Default: English labels. */
  labels?: Partial<Labels>
  /** Called once for each page change. */
  onPaginate?: (page: number, el: HTMLElement, details: PaginateDetails) => void
  /** Called when the paginator starts to scroll. */
  onScrollStart?: (page: number, el: HTMLElement) => void
  /** Called during a scroll, each time a different page becomes the nearest one. */
  onPagePass?: (page: number, el: HTMLElement) => void
  /** Called when scrolling has stopped, once for each `onScrollStart`. */
  onScrollEnd?: (page: number, el: HTMLElement) => void
}

export interface ProgressOptions {
  /** Called in each frame of a scroll with the overall progress, from 0 to 1. It causes no render. */
  onProgress?: (progress: number) => void
}

export interface ScrollingOptions extends ProgressOptions {
  /** The duration of a page turn, in ms. Default: 350; in the presets 250. */
  scrollDuration?: number
  /** How long user input stays locked after a page turn, in ms. Default: 0. */
  scrollPause?: number
  /** The function that animates a page turn. Without it, nothing scrolls and input is never locked. Default: none; the presets have their own. */
  scrollTo?: ScrollTo
  /** Used if `scrollTo` is not a function. @internal */
  defaultScrollTo?: ScrollTo
  /** Sets the position for moves without animation, such as to the initial page. Default: sets the scroll position. */
  jumpTo?: JumpTo
  /** Lets new input redirect a running animation to another page. Default: false. */
  interruptible?: boolean
}

export interface StartOptions {
  /** The page to start on, when no `page` is given. Default: 0. */
  initialPage?: number | PageName
}
