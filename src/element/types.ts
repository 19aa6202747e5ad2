// The types of `<snappy-paginator>`, and their declarations for the DOM and for JSX.
import type { PaginatorEventDetail, PaginatorEventType } from '../dom/dispatching'
import type { ThumbsOptions } from '../features/thumbs/options'
import type { ScrollTo } from '../motion/types'
import type { PageName } from '../pager/options'
import type { GoToOptions } from '../pager/types'
import type { AllOptions } from '../presets/options'
import type { Cleanup } from '../util/events'

type NotOnElement = 'numPages' | 'pageSize' | 'effect' | 'scrollTo' | 'scrollBy' | `on${string}`

/**
 * The element's options. Each is a property, and also an attribute, except for functions and
 * labels.
 */
export interface SnappyPaginatorOptions
  extends Omit<AllOptions, Extract<keyof AllOptions, NotOnElement>>, ThumbsOptions {
  /** Lays the children out as full-screen sections instead of a gallery. Default: false. */
  fullpage?: boolean
  /** Treats the children as sections that the window scrolls, like `SnapSections`. Default: false. */
  sections?: boolean
  /** Makes autoplay scroll continuously, as a marquee, at this speed in px/s. Default: none. */
  autoplaySpeed?: number
  /** Makes autoplay go to the previous page instead of the next one. Default: false. */
  autoplayReverse?: boolean
  /** Makes autoplay stop after the last page. Default: false. */
  autoplayOnce?: boolean
  /** Called once for each gesture or button press that `canPaginate` refuses. When it is set, the buttons and dots for refused pages stay enabled. */
  onRefuse?: AllOptions['onRefuse']
  /** Replaces the animation. This is the `scrollTo` option, renamed because elements have a `scrollTo` method. Default: `springScrollTo`. */
  scrollFunction?: ScrollTo
}

/** The `<snappy-paginator>` element. An option that is not set reads as undefined. */
export interface SnappyPaginatorElement extends HTMLElement, SnappyPaginatorOptions {
  /** The current page. Setting it navigates to that page. */
  page: number
  /** The `id` of the current page's element, if it has one. */
  readonly pageId: string | undefined
  /** The number of pages. */
  readonly numPages: number
  /** Whether there is somewhere to go back to, taking loops, steps and `canPaginate` into account. */
  readonly canPrev: boolean
  /** Whether there is somewhere to go forwards to, taking loops, steps and `canPaginate` into account. */
  readonly canNext: boolean
  /** How far the content is scrolled, from 0 to 1. */
  readonly progress: number
  /** True while a mouse or a finger holds the content. */
  readonly isDragging: boolean
  /** Whether autoplay is switched on. It stays true while autoplay is paused. */
  readonly isPlaying: boolean
  /** Whether autoplay is on but paused, for example by `setPaused`, by hover, by a drag or because it is not visible. */
  readonly isPaused: boolean
  /** How many of the current page's steps have been reached. */
  readonly stepIndex: number
  /** How many steps the current page has. */
  readonly numSteps: number
  /** Goes forwards by one page or step, like the Next button. */
  next(): void
  /** Goes back by one page or step, like the Previous button. */
  prev(): void
  /** Goes to a page, given as an index, as `first`, `middle` or `last`, or as an element inside the page. */
  goTo(page: number | PageName | Element, options?: GoToOptions): void
  /** Starts or stops autoplay. */
  setPlaying(isPlaying: boolean): void
  /** Pauses or resumes autoplay, and keeps the remaining time. */
  setPaused(isPaused: boolean): void
  /** Listens to this paginator's own events, but not to those of nested ones. Returns a function that removes the listener. */
  on(type: PaginatorEventType, listener: (detail: PaginatorEventDetail) => void): Cleanup
  /** Reads the attributes and measures again. After `destroy`, it restarts the paginator. */
  update(): void
  /** Stops the paginator and restores the DOM. */
  destroy(): void
}

export type PaginatorEvent = CustomEvent<PaginatorEventDetail>

type Kebab<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : Name

type Given = SnappyPaginatorOptions & Pick<AllOptions, 'scrollBy'>
type Written<Value> =
  Value | '' | `${Extract<Value, number | boolean>}` | (number extends Value ? string : never)

/** The element's JSX props: properties, attributes and, in React 19, event listeners. */
export type SnappyPaginatorAttributes = { [Name in keyof Given]?: Written<Given[Name]> } & {
  [Name in keyof Given as Kebab<Name>]?: Written<Given[Name]>
} & { [Type in PaginatorEventType as `on${Type}`]?: (event: PaginatorEvent) => void } & {
  class?: string
  ref?: ((el: SnappyPaginatorElement | null) => unknown) | { current: HTMLElement | null } | null
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- These extend others' declarations. */
declare global {
  interface HTMLElementTagNameMap {
    'snappy-paginator': SnappyPaginatorElement
  }
  interface GlobalEventHandlersEventMap extends Record<PaginatorEventType, PaginatorEvent> {}
}

// This uses no type from React, so it is harmless in a project without React.
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'snappy-paginator': SnappyPaginatorAttributes &
        (this extends { div: infer Props } ? Omit<Props, 'ref'> : unknown)
    }
  }
}
/* eslint-enable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace */
