// What the library's own code sees of a pager, on top of the public `Pager`. None of it is
// exported from the package, so it may change in any release.
import type { Contents } from '../layout/items'
import type { Layout } from '../layout/layout'
import type { Measurement, Plan } from '../layout/measure'
import type { Cleanup } from '../util/events'
import type { Writer } from '../util/writer'
import type { Viewport } from '../viewport/types'
import type { Source } from './options'
import type { PageStore } from './page-state/store'
import type { Guard, Reader, Rule } from './rules'
import type { Settings } from './settings'
import type { Behaviour, Move, Pager, PagerEvents } from './types'

export interface InternalEvents extends PagerEvents {
  /** The measurements are out of date. */
  stale: undefined
  /** Collects the values that the geometry depends on: it is measured again when one changes. */
  dependencies: unknown[]
  /** Emitted before measuring, so that behaviours can configure it by changing the `Plan`. */
  plan: Plan
  /** The items have been found. Behaviours may prepare them before they are measured. */
  contents: Contents & { plan: Plan }
  /** A different page has become the nearest one during a scroll. */
  pass: number
  /**
   * The browser has started to scroll the root, and not by touch or the scrollbar. A listener that
   * handles the scroll sets `isTaken`.
   */
  scroll: { travel: number; isTaken: boolean }
  /** A pointer has started to drag the content. */
  grab: undefined
  /** A scrollbar is holding the content at this page, which has not been requested. */
  preview: number
  /** The scroll progress has changed. */
  progress: number
  /** `canPaginate` has refused a gesture. */
  refuse: { page: number; source: Source }
  /** Autoplay with `once` has shown its last page. */
  ended: undefined
  /** These are the paginator's controls in plain HTML. Emitted whenever they may have changed. */
  controls: HTMLElement[]
  /** React has run its key or press handlers inside the root, but not yet those of ancestors. */
  bubble: Event
  /** One of the paginator's controls outside the root has received the focus. */
  focus: FocusEvent
  /** A step within the page was taken or undone. */
  step: Source
}

/** One of the library's own behaviours. */
export type InternalBehaviour<Options = unknown> = (
  pager: InternalPager<Options>,
) => ReturnType<Behaviour>

/** Behaviours and their options, from a HOC whose props a wrapper has not passed on. */
export interface Forwarded {
  behaviours: InternalBehaviour<never>[]
  options: object
}

/**
 * A scroll container other than the root, which is to say the window. Others scroll it too, so it
 * has a say in where the pager scrolls.
 */
export interface ScrollContainer {
  el: HTMLElement
  measure(items: HTMLElement[]): Measurement
  /** Keeps the visitor's place after a new layout, in which `oldPage` has become `page`. */
  keepPlace(oldLayout: Layout, oldPage: number, page: number): void
  /** Where a move ends that would `usually` end at a position. Undefined if it must not scroll. */
  destinationFor(move: Move, usually: number, isSamePage: boolean): number | undefined
  /** Whether the browser scrolls for this URL by itself: to its hash, or back after a reload. */
  hasShownUrl: boolean
}

/** The state that behaviours read. */
interface Measured {
  /** The options, validated and with their defaults. */
  settings: Settings
  /** Where the pages are. */
  layout: Layout
  /** The page state. */
  readonly store: PageStore
  /** Counts the `change` events, so that a subscriber can tell whether it has missed one. */
  revision: number
  /** Set by the `progress` behaviour. */
  readProgress?: () => number
  /** Like `update`, but always measures the DOM again. */
  remeasure(this: void): void
}

/** Where behaviours take part in the handling of a gesture. See `rules.ts`. */
interface GestureHooks {
  readonly rules: Set<Rule>
  /** The guard that was added last is asked first, and can overrule the others. */
  readonly guards: Set<Guard>
  /** If several readers handle an input, the last one gives its source. */
  readonly readers: Set<Reader>
}

/** What belongs to the mounted root. */
interface Mounted {
  /** The running behaviours with their clean-ups; null while there is no root. */
  running: Map<InternalBehaviour<never>, Cleanup> | null
  readonly forwarded: Set<Forwarded>
  /** Set if the root does not scroll the pages itself. Get the element with `scrollerOf`. */
  container?: ScrollContainer
  /** Whether React renders the root, and so sends `bubble` events. */
  isInReact?: boolean
  /** These two are created on first use. Get them with `viewportOf` and `writerOf`. */
  viewport?: Viewport
  writer?: Writer
}

export interface InternalPager<Options = unknown>
  extends Pager<Options>, Measured, GestureHooks, Mounted {
  on<Type extends keyof InternalEvents>(
    type: Type,
    listener: (detail: InternalEvents[Type]) => unknown,
  ): Cleanup
  emit<Type extends keyof InternalEvents>(type: Type, detail?: InternalEvents[Type]): void
  hasListener(type: keyof InternalEvents): boolean
}
