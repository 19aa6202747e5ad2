// The public types of a pager, as seen through `apiRef` and by custom behaviours. Changes must be
// backwards compatible. `internal.ts` adds the members that only the library uses.
import type { ScrollTo } from '../motion/types'
import type { Axis } from '../util/axis'
import type { Cleanup } from '../util/events'
import type { PageName, PagerOptions, Source } from './options'
import type { Rule } from './rules'

export interface GoToOptions {
  /** Jumps to the page without animation. Default: false. */
  immediate?: boolean
  /** The duration of this move, in ms. Default: `scrollDuration`. */
  duration?: number
  /** The animation for this move. Default: the paginator's `scrollTo`. */
  scrollTo?: ScrollTo
  /** Moves the keyboard focus to the page. Default: false. */
  focus?: boolean
  /** How many of the page's steps should be reached on arrival. */
  stepIndex?: number
}

/** Describes a page change: what caused it, and how to scroll there. */
export interface Move extends GoToOptions {
  /** What caused the move. `onPaginate` receives it. */
  source: Source
  /** The direction to travel in a loop: 1 forwards or -1 backwards. Default: the shorter way. */
  step?: number
  /**
   * The distance in pixels from the current position to where the scroll would end. A
   * free-scrolling root stops there; a snapping root stops at the nearby page. @internal
   */
  landingDistance?: number
  /** Where to stop in a page longer than the view, in pixels from the page's position. @internal */
  within?: number
  /** Multiplies the usual duration of the animation. @internal */
  durationFactor?: number
  /** Change the page but do not scroll: something else is moving the root. @internal */
  stay?: boolean
  /** Part of the page is already in view and must stay in view. @internal */
  reveals?: boolean
  /** The element in the page that is the link's target or has received the focus. @internal */
  target?: HTMLElement
  /** The document is already at this page, or was opened at it, so `canPaginate` is not consulted. @internal */
  isArrival?: boolean
  /** The visitor enters the paginator from outside, in the direction of `step`. @internal */
  enters?: boolean
  /** The parent has gone back to a page that `onPaginate` reported a moment ago. @internal */
  isEcho?: boolean
}

/** The state and the methods of a paginator. */
export interface PaginatorApi {
  /** The index of the current page, counted from 0. */
  readonly page: number
  /** The `id` of the current page's element, for example to mark a menu link. It is undefined if the element has none, and on the server. */
  readonly pageId?: string | undefined
  /** The number of pages. */
  readonly numPages: number
  /** True on the first page. */
  readonly isFirst: boolean
  /** True on the last page. */
  readonly isLast: boolean
  /** Whether there is somewhere to go back to, taking loops, steps and `canPaginate` into account. */
  readonly canPrev: boolean
  /** Whether there is somewhere to go forwards to, taking loops, steps and `canPaginate` into account. */
  readonly canNext: boolean
  /** How far the content is scrolled, from 0 to 1. It is read on demand, and a change of it causes no render. */
  readonly progress: number
  /** True while a mouse or a finger holds the content. */
  readonly isDragging: boolean
  /** True from `onScrollStart` to `onScrollEnd`. */
  readonly isScrolling: boolean
  /** The indices of a gallery's items that are in view once scrolling has ended. */
  readonly visibleItems?: readonly number[]
  /** Whether autoplay is switched on. It stays true while autoplay is paused. */
  readonly isPlaying?: boolean
  /** Whether autoplay is on but paused, for example by `setPaused`, by hover, by a drag or because it is not visible. */
  readonly isPaused?: boolean
  /** How many of the current page's steps have been reached. */
  readonly stepIndex?: number
  /** How many steps the current page has. */
  readonly numSteps?: number
  /** Starts or stops autoplay. Present only if the paginator has autoplay. */
  setPlaying?(this: void, isPlaying: boolean): void
  /** Pauses or resumes autoplay, and keeps the remaining time. Present only if the paginator has autoplay. */
  setPaused?(this: void, isPaused: boolean): void
  /** Goes forwards by one page or step, like the Next button. */
  next(this: void): void
  /** Goes back by one page or step, like the Previous button. */
  prev(this: void): void
  /** Goes to a page, given as an index, as `first`, `middle` or `last`, or as an element inside the page. */
  goTo(this: void, page: number | PageName | Element, options?: GoToOptions): void
}

/* eslint-disable @typescript-eslint/no-invalid-void-type -- In released types: an event with no detail, and a behaviour with no clean-up. */

/** The events that a pager emits to its behaviours, roughly in the order they fire in an update. */
export interface PagerEvents {
  /** `options` is up to date, but the page has not been computed yet. */
  options: void
  /** The DOM is about to be measured. */
  measure: void
  /** The pages have been measured. */
  layout: void
  /** The page has been computed. The detail is the move, if the page changed or was requested. */
  update: Move | undefined
  /** The root has stopped at its destination. */
  rest: void
  /** Emit this to stop the running animation at its current position. */
  halt: void
  /** A key was pressed outside the root, such as on a control, for this paginator to handle. */
  key: KeyboardEvent
  /** Some part of the `PaginatorApi` may have changed. */
  change: void
}

/**
 * A plug-in that adds a feature to a paginator, in React and in plain HTML alike. It is called once
 * the root is attached, and may return a clean-up function.
 */
export type Behaviour<Options = unknown> = (pager: Pager<Options>) => Cleanup | void

/* eslint-enable @typescript-eslint/no-invalid-void-type */

/** Any pager whose options include `Options`. */
export type WithOptions<Options> = Pick<Pager<Options>, 'options'>

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] }

/** The paginator as a behaviour sees it: `PaginatorApi`, plus events and lower-level methods. */
export interface Pager<Options = unknown> extends Mutable<PaginatorApi> {
  /** The root. It is the scroll container, except in `SnapSections`, where the window scrolls. */
  el: HTMLElement
  /** The current options or props. Do not cache this object: it is replaced when they change. */
  options: PagerOptions & Options
  /** The scroll axis. */
  axis: Axis
  /** The page that was requested since the last render, or else `page`. Steps start from here. */
  target: number
  /** Requests a page. A parent that controls `page` may refuse. */
  request(page: number, move: Move): void
  /** Requests the next (1) or previous (-1) page, if there is one and no rule claims the step. */
  step(direction: number, source: Source): void
  /** The page that `step(direction)` would request, or undefined if there is none. */
  beside(this: void, direction: number): number | undefined
  /** Whether user input may turn the page: `mayPaginate` is on and input is not locked. */
  mayTurn(): boolean
  /** Adds an event listener, and returns a function that removes it. */
  on<Type extends keyof PagerEvents>(
    type: Type,
    listener: (detail: PagerEvents[Type]) => unknown,
  ): Cleanup
  /** Calls the listeners of one of the pager's events. */
  emit<Type extends keyof PagerEvents>(type: Type, detail?: PagerEvents[Type]): void
  /** Recomputes the current page, after replacing the options if new ones are given. */
  update(options?: PagerOptions & Options): void
  /** Adds a rule, which can intercept each page turn by a gesture, `next()`, a button or autoplay. Returns a function that removes the rule. */
  addRule(rule: Rule): Cleanup
}
