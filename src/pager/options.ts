// The options as users give them. `settings.ts` checks them and fills in their defaults.
import type { Effect } from '../effects/types'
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

export interface StartOptions {
  /** The page to start on, when no `page` is given. Default: 0. */
  initialPage?: number | PageName
}

export interface WheelOptions {
  /** Page once one event moves this many pixels along the axis. Default: detect the intent. */
  velocityThreshold?: number
  /** Step aside at this many pixels on the other axis. Default: the dominant axis decides. */
  scrollWobbleThreshold?: number
  /** When false, every event over the threshold turns a page. Default: true. */
  ignoreMomentum?: boolean
  /** `both` also takes gestures on the other axis, for a plain mouse. Default: `same`. */
  wheelAxis?: 'same' | 'both'
}

export interface ScrollingOptions {
  /** How long a page turn takes, in ms. Default: 350; in the presets 250. */
  scrollDuration?: number
  /** How long user input stays locked after a page turn, in ms. Default: 0. */
  scrollPause?: number
  /** Animates the root. With none, nothing scrolls and nothing locks. */
  scrollTo?: ScrollTo
  /** Replaces each move that is not animated, such as the first. Default: sets the scroll position. */
  jumpTo?: JumpTo
  /** Lets new input retarget a running animation. Default: false. */
  interruptible?: boolean
}

export interface SizingOptions {
  /** The size of a page in pixels. Default: the size of the root. */
  pageSize?: number
}

export interface MeasuringOptions {
  /** Whether a step moves by all the items that fit, or by one. Default: `item`; in a gallery, `page`. */
  scrollBy?: 'page' | 'item'
}

export interface KeyboardOptions {
  /** When false, keys are left alone. Default: true. */
  keyboard?: boolean
}

export interface SwipeOptions {
  /** When false, touch is left to the browser. Default: true. */
  swipe?: boolean
}

export interface DragOptions {
  /** When false, a mouse or a pen cannot drag the content. Default: true. */
  drag?: boolean
  /** Pixels that the content moves for each pixel of the pointer. Default: 1. */
  dragSpeed?: number
  /** The pixels that a press must move to be a drag, and not a click. Default: 5. */
  dragThreshold?: number
}

export interface HashOptions {
  /** Keeps the page's `id` in the URL. `push` adds a history entry for each page; true is `replace`. Default: off. */
  hash?: boolean | 'replace' | 'push'
}

export interface SelectingOptions {
  /** Makes a click on an item go to it. Default: false. */
  selectOnClick?: boolean
}

export interface VisibilityOptions {
  /** Makes a horizontal gallery as tall as its visible items. Default: false. */
  autoHeight?: boolean
}

export interface AutoplayOptions {
  /** The ms between steps (true is 4000), or a continuous speed in px/s; a negative speed runs backwards. */
  autoplay?: boolean | number | { speed: number }
  /** When false, it plays on under the mouse. Default: true. */
  pauseOnHover?: boolean
  /** Stops it once the visitor moves the gallery. Default: false. */
  stopOnInteraction?: boolean
  /** Called when autoplay is started or stopped, but not when it only pauses. */
  onAutoplayChange?: (isPlaying: boolean) => void
  /** Called when running autoplay pauses, and when that pause ends. */
  onAutoplayPause?: (isPaused: boolean) => void
}

export interface EffectsOptions {
  /** Styles each item in view by its signed distance from the alignment point, in items. */
  effect?: Effect
  /** Reports how far along the whole track the root is, from 0 to 1. */
  onProgress?: (progress: number) => void
}

export interface PinOptions {
  /** When false, the document scrolls past the paginator as if it had no pin. Default: true. */
  pin?: boolean
}

export interface StepsOptions {
  /** When false, `data-step` takes no gestures, and all steps are reached. Default: true. */
  steps?: boolean
  /** Called when a step is taken or undone, with the number of the page's steps now reached. */
  onStep?: (stepIndex: number, el: HTMLElement, details: { page: number; numSteps: number }) => void
}

export interface MediaOptions {
  /** When false, video and audio are left alone. Default: true. */
  media?: boolean
}

export interface CarouselLayoutOptions {
  /** How many items fill the view; a fraction shows part of the next. `auto`: each its own size. Default: 1. */
  itemsPerPage?: number | 'auto'
  /** The space between items: pixels, or any CSS length. Default: 0. */
  gap?: number | string
  /** The space on both sides of a page, in which its neighbours show. Default: 0. */
  scrollPadding?: number | string
  /** Where in the view a page comes to rest. Default: `start`. */
  align?: 'start' | 'center' | 'end'
  /** When false, the first and the last item reach the alignment point too. Default: true. */
  containScroll?: boolean
}

/** The options of all built-in behaviours. */
export interface AllOptions
  extends
    PagerOptions,
    StartOptions,
    WheelOptions,
    ScrollingOptions,
    SizingOptions,
    MeasuringOptions,
    KeyboardOptions,
    SwipeOptions,
    DragOptions,
    HashOptions,
    SelectingOptions,
    VisibilityOptions,
    AutoplayOptions,
    EffectsOptions,
    PinOptions,
    StepsOptions,
    MediaOptions,
    CarouselLayoutOptions {}
