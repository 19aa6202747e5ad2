import type { Layout } from '../layout/geometry'
import type { ScrollTo } from '../motion/types'
import type { Axis, AxisName } from '../util/axis'
import type { Cleanup } from '../util/events'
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
  | 'api'
  | 'prop'
  | 'layout'
  | (string & {})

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
  /** Lets input that points outward from the first or last page pass on. Default: false. */
  releaseAtEdges?: boolean
  /** `wrap` goes from the last page to the first; `infinite` hides the seam. Default: false. */
  loop?: false | 'wrap' | 'infinite'
  /** When false, the root scrolls freely and rests anywhere. Default: true. */
  snap?: boolean
  /** Replaces the English texts for assistive technology. */
  labels?: Partial<Labels>
  /** Called once for each page change. */
  onPaginate?: (page: number, el: HTMLElement, details: PaginateDetails) => void
  /** Called when the root starts to move. */
  onScrollStart?: (page: number, el: HTMLElement) => void
  /** Called when it rests again: once for each `onScrollStart`. */
  onScrollEnd?: (page: number, el: HTMLElement) => void
}

export interface GoToOptions {
  /** Jump, with no animation. */
  immediate?: boolean
  /** Replaces `scrollDuration` for this move. */
  duration?: number
  /** Replaces `scrollTo` for this move. */
  scrollTo?: ScrollTo
  /** Move the keyboard focus to the page. */
  focus?: boolean
}

/** Why and how to go to a page. */
export interface Move extends GoToOptions {
  source: Source
  /** The way to go round a loop: 1 or -1. Default: the short way. */
  step?: number
  /** Rest at this position, and not at the page's own. @internal */
  aim?: number
  /** Change the page but do not scroll: something else is moving the root. @internal */
  stay?: boolean
}

export type PageName = 'first' | 'middle' | 'last'

/** The state and the methods of a paginator. */
export interface PaginatorApi {
  readonly page: number
  readonly numPages: number
  readonly isFirst: boolean
  readonly isLast: boolean
  /** True from `onScrollStart` to `onScrollEnd`. */
  readonly isScrolling: boolean
  /** The indices of the items in view once the root rests. Galleries only. */
  readonly visibleItems?: readonly number[]
  /** Whether autoplay is switched on. It stays true through a pause for hover or focus. */
  readonly isPlaying?: boolean
  /** Starts or stops autoplay, where the paginator has it. */
  setPlaying?(isPlaying: boolean): void
  next(): void
  prev(): void
  goTo(page: number | PageName, options?: GoToOptions): void
}

/** What a pager tells its behaviours, roughly in the order of an update. */
export interface PagerEvents {
  /** The options are in, and the page is not yet worked out. */
  options: void
  /** The DOM is about to be measured. */
  measure: void
  /** The pages have been measured. */
  layout: void
  /** The page is worked out. There is a move if it changed or was asked for. */
  update: Move | undefined
  /** The root has arrived, and scroll snapping is about to resume. */
  rest: void
  /** The root may have moved, and is at this position. @internal */
  frame: number
  /** Tells the running animation to stop where it is. */
  halt: void
  /** A key was pressed outside the root, but is meant for it. */
  key: KeyboardEvent
  /** Some part of the `PaginatorApi` may have changed. */
  change: void
}

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] }

/** All that a behaviour sees of a paginator. */
export interface Pager<Options = unknown> extends Mutable<PaginatorApi> {
  /** The root, which is the scroll container. */
  el: HTMLElement
  /** The current options or props. Read them when needed: the object is replaced on a change. */
  options: PagerOptions & Options
  axis: Axis
  /** The page last asked for. It differs from `page` until the state's owner has answered. */
  target: number
  /** Asks for a page. The owner of the state may refuse. */
  request(page: number, move: Move): void
  /** Asks for the next (1) or the previous (-1) page, if there is one. */
  step(direction: number, source: Source): void
  /** The page that a step would ask for; undefined at an end. */
  beside(direction: number): number | undefined
  /** Whether user input may turn a page now. */
  mayTurn(): boolean
  on<Type extends keyof PagerEvents>(
    type: Type,
    listener: (detail: PagerEvents[Type]) => unknown,
  ): Cleanup
  emit<Type extends keyof PagerEvents>(type: Type, detail?: PagerEvents[Type]): void
  /** Takes new options, if given, and works the page out again. */
  update(options?: PagerOptions & Options): void
  // What the built-in behaviours leave here for each other. The build shortens these names.

  /** The root may rest between pages: snapping is off, or it is disabled. @internal */
  isFree: boolean
  /** @internal */
  setScrolling(isScrolling: boolean): void
  /** @internal */
  isAnimating?: boolean
  /** The `Date.now()` at which the pause after an animation ends. @internal */
  pausedUntil?: number
  /** Set while a behaviour moves the root by itself, as a drag does. @internal */
  isHeld?: boolean
  /**
   * Set after a change of layout, when even the same aim needs a jump: the browser may have
   * snapped to another item, or a hidden root may have ignored the last jump. @internal
   */
  isStale?: boolean
  /** Set where `loop="infinite"` is served. @internal */
  canLoop?: boolean
  /** The position at which the root rests, or is going to. @internal */
  aim: number
  /** @internal */
  layout?: Layout
  /** The root's size with its fraction, which would add up over many pages. @internal */
  rootSize?: DOMRectReadOnly
  /** The position of the current page. @internal */
  locate?(move?: Move): number
  /** Whether all of an item is in view at the aim, where several can be. @internal */
  showsWhole?(index: number): boolean
  /** Like `update`, but measures the DOM whatever has changed. @internal */
  remeasure?(options?: PagerOptions & Options): void
  /** Finds the items, where they are not simply the root's children. @internal */
  findItems?(): Iterable<Element>
}

/** A feature of a paginator, written once for React and for plain HTML. */
export type Behaviour<Options = unknown> = (pager: Pager<Options>) => Cleanup | void
