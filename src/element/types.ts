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
  /** Called once for each gesture or button press that `canPaginate` refuses. With it, the controls for refused pages stay enabled. */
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
  readonly numPages: number
  readonly canPrev: boolean
  readonly canNext: boolean
  readonly progress: number
  readonly isDragging: boolean
  readonly isPlaying: boolean
  readonly isPaused: boolean
  readonly stepIndex: number
  readonly numSteps: number
  next(): void
  prev(): void
  goTo(page: number | PageName | Element, options?: GoToOptions): void
  setPlaying(isPlaying: boolean): void
  setPaused(isPaused: boolean): void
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
