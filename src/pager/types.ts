// The public types of a pager: what `apiRef` and users' own behaviours see. They are released, so
// they may only grow. `internal.ts` has what the library's own behaviours see besides.
import type { ScrollTo } from '../motion/types'
import type { Axis } from '../util/axis'
import type { Cleanup } from '../util/events'
import type { PageName, PagerOptions, Source } from './options'
import type { Rule } from './rules'

export interface GoToOptions {
  /** Jump, with no animation. */
  immediate?: boolean
  /** Replaces `scrollDuration` for this move. */
  duration?: number
  /** Replaces `scrollTo` for this move. */
  scrollTo?: ScrollTo
  /** Move the keyboard focus to the page. */
  focus?: boolean
  /** How many steps of the page are to be reached. With steps only. */
  stepIndex?: number
}

/** Why and how to go to a page. */
export interface Move extends GoToOptions {
  source: Source
  /** The way to go round a loop: 1 or -1. Default: the short way. */
  step?: number
  /** How far on from where it is the root lands: a free root there, any other at the page nearby. @internal */
  restsAfter?: number
  /** Where to rest in a page that is longer than the view, in pixels from its position. @internal */
  within?: number
  /** Makes the animation this many times longer than usual. @internal */
  durationFactor?: number
  /** Change the page but do not scroll: something else is moving the root. @internal */
  stay?: boolean
  /** Some part of the page is in view already, and has to stay so. @internal */
  reveals?: boolean
  /** The element in the page that a link or the focus leads to. @internal */
  target?: HTMLElement
  /** The visitor opens the document on this page, which `canPaginate` cannot refuse. @internal */
  isArrival?: boolean
  /** The paginator is entered from outside, from the side that `step` tells. @internal */
  enters?: boolean
  /** The parent has gone back to a page that we told it of a moment ago. @internal */
  isEcho?: boolean
}

/** The state and the methods of a paginator. */
export interface PaginatorApi {
  readonly page: number
  /** The `id` of the current page's element, if it has one. */
  readonly pageId?: string | undefined
  readonly numPages: number
  readonly isFirst: boolean
  readonly isLast: boolean
  /** True from `onScrollStart` to `onScrollEnd`. */
  readonly isScrolling: boolean
  /** The indices of the items in view once the root rests. Galleries only. */
  readonly visibleItems?: readonly number[]
  /** Whether autoplay is switched on. It stays true through a pause. */
  readonly isPlaying?: boolean
  /** Whether autoplay is on but held up: by the mouse, by a drag, or as nobody can see it. */
  readonly isPaused?: boolean
  /** How many steps of the page are reached, and how many it has. With steps only. */
  readonly stepIndex?: number
  readonly numSteps?: number
  /** Starts or stops autoplay, where the paginator has it. */
  setPlaying?(this: void, isPlaying: boolean): void
  next(this: void): void
  prev(this: void): void
  /** Goes to an index, a named page, or the page that holds an element. */
  goTo(this: void, page: number | PageName | Element, options?: GoToOptions): void
}

/* eslint-disable @typescript-eslint/no-invalid-void-type -- In released types: an event with no detail, and a behaviour with no clean-up. */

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
  /** The root has arrived. */
  rest: void
  /** Tells the running animation to stop where it is. */
  halt: void
  /** A key was pressed outside the root, but is meant for it. */
  key: KeyboardEvent
  /** Some part of the `PaginatorApi` may have changed. */
  change: void
}

/** A feature of a paginator, written once for React and for plain HTML. */
export type Behaviour<Options = unknown> = (pager: Pager<Options>) => Cleanup | void

/* eslint-enable @typescript-eslint/no-invalid-void-type */

/** Any pager, as one who reads these options sees it. */
export type WithOptions<Options> = Pick<Pager<Options>, 'options'>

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
  beside(this: void, direction: number): number | undefined
  /** Whether user input may turn a page now. */
  mayTurn(): boolean
  on<Type extends keyof PagerEvents>(
    type: Type,
    listener: (detail: PagerEvents[Type]) => unknown,
  ): Cleanup
  emit<Type extends keyof PagerEvents>(type: Type, detail?: PagerEvents[Type]): void
  /** Takes new options, if given, and works the page out again. */
  update(options?: PagerOptions & Options): void
  /** Gives a rule its say before each page turn by a gesture, `next()`, a button or autoplay. */
  addRule(rule: Rule): Cleanup
}
