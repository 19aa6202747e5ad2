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
  /** True when the visitor scrolled, which means that the source is `wheel` or `scroll`. */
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
  /** The direction of scrolling: X for horizontal pages, or Y for vertical pages. Default: Y. */
  axis?: AxisName
  /** The index of the current page, counted from 0. Default: 0. */
  page?: number
  /** The number of pages. If the pages are counted in the DOM, it is only needed for server rendering. Default: none. */
  numPages?: number
  /** When false, the paginator leaves all input events to the browser. Default: true. */
  isEnabled?: boolean
  /** When false, the wheel is still captured, but the wheel, keys, drag, touch and autoplay turn no page. Controls and `goTo` still work. Default: true. */
  mayPaginate?: boolean
  /** Called before user input or a control changes the page. Return false to refuse that move. It is not asked for `goTo`, `next()`, `prev()` or a change of `page`. */
  canPaginate?: (to: number, from: number) => boolean
  /** Called once for each gesture or button press that `canPaginate` refuses, with the page that was asked for. When it is set, the buttons and dots for refused pages stay enabled, so that pressing one can show the reason. */
  onRefuse?: (page: number, el: HTMLElement, details: RefuseDetails) => void
  /** Passes a gesture that starts on the first or last page and points outwards to the outer paginator or the document. A horizontal wheel gesture is passed on only if one of them can use it. Default: false. */
  releaseAtEdges?: boolean
  /** `"wrap"` goes from the last page back to the first. `"infinite"` loops seamlessly and needs `withLoop`. `true` means `"infinite"` with `withLoop`, else `"wrap"`. Default: false. */
  loop?: boolean | 'wrap' | 'infinite'
  /** When false, scrolling is free and can stop between pages. Default: true. */
  snap?: boolean
  /** When false, page changes are not announced to screen readers, which is useful when your own tabs do that. Default: true. */
  announce?: boolean
  /** Replaces the English texts for screen readers. Default: English labels. */
  labels?: Partial<Labels>
  /** Called once for each page change. The page is never out of range. */
  onPaginate?: (page: number, el: HTMLElement, details: PaginateDetails) => void
  /** Called when the paginator starts to scroll. It is not called again if the move is redirected, and not at all for an `immediate` move. */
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
  /** Makes each move that is not animated, such as to the initial page or after a resize. Pass it if your `scrollTo` moves something other than the scroll position. Default: sets the scroll position. */
  jumpTo?: JumpTo
  /** When true, new input redirects a running animation to another page. When false, input is locked until the animation ends. Default: false. */
  interruptible?: boolean
}

export interface StartOptions {
  /** The page to start on when no `page` is given. Default: 0. */
  initialPage?: number | PageName
}
