import type { JumpTo, ScrollTo } from '../motion/types'
import type { Axis } from '../util/axis'
import type { Cleanup } from '../util/events'
import type { Writer } from '../util/writer'

/**
 * Who moves the root:
 * - `resting`: nobody.
 * - `animating`: a `ScrollTo`.
 * - `held`: a finger, a drag or a behaviour, through a `Hold`.
 * - `native`: the browser, for the scrollbar, a touch that is left to it, an anchor or find-in-page.
 */
export type ViewportState = 'resting' | 'animating' | 'held' | 'native'

/** Exclusive control of the scroll position. Once released or lost, its methods do nothing. */
export interface Hold {
  /** The held position, including the fraction that the browser's scroll position rounds away. */
  position(): number
  moveTo(position: number): void
  release(): void
}

/** An animation, as the viewport runs it. */
export interface ScrollAnimation {
  scrollTo: ScrollTo
  duration: number
  /** How long input stays locked after it, in ms. */
  pause: number
}

/** What the viewport needs of its paginator. */
export interface ViewportHost {
  /** The element that scrolls: the root, or the document's scrolling element. */
  root: () => HTMLElement
  axis(): Axis
  /** -1 for a horizontal axis in right-to-left text, otherwise 1. */
  directionSign(): number
  jumpTo(): JumpTo
  isInterruptible(): boolean
  writer: Writer
  /**
   * Called when scrolling starts and ends. A redirected animation counts as one scroll, and a jump
   * does not count.
   */
  onScrolling(isScrolling: boolean): void
  /** Called when the result of `isHeldByPointer` changes. */
  onDragging(isDragging: boolean): void
  onRest(): void
  /** Called when a `scrollTo` has thrown, or without an error when it did not finish in time. */
  onError(error?: unknown): void
}

/**
 * The only code that writes the root's scroll position and `scroll-snap-type`. Positions are in
 * pixels from the start of the content, in either text direction.
 */
export interface Viewport {
  state(): ViewportState
  /** The position at which the root rests, or which it is moving to. */
  destination(): number
  /** Reads the current position from the DOM. */
  position(): number
  /**
   * The last known position, without a DOM read unless animating. The browser may have moved the
   * root since, after a layout change.
   */
  lastPosition(): number
  /** The actual position when the root last stopped. It may be `destination` after rounding. */
  restedAt(): number
  /** Whether a finger or a drag is moving the root, in which case nothing else may move it. */
  isHeldByPointer(): boolean
  /** Whether a finger or a drag is on the root, even if the root has not moved yet. */
  isTouched(): boolean
  /** Whether user input is blocked by an animation or by the pause after it. */
  isLocked(): boolean
  /** The ms that are left of the pause after an animation; 0 once it is over. */
  pauseLeft(): number

  /** Goes to a position at once, and rests. */
  jumpTo(position: number): void
  animateTo(position: number, animation: ScrollAnimation): void
  /** Rests wherever the browser has scrolled to, without writing the position. */
  restHere(): void
  /** Stops an animation where it is. */
  halt(): void
  /** Takes control of the root for a drag, until `release` is called. */
  grab(): Hold
  /**
   * Takes control of the root for continuous motion, until anything else moves it and `onLost` is
   * called. This does not count as scrolling for `onScrolling`.
   */
  borrow(onLost: () => void): Hold
  /** Notes that the browser is scrolling the root. */
  yieldToBrowser(): void
  /** Notes whether a finger, or the mouse on the scrollbar, is down. */
  setPressed(isPressed: boolean): void
  /** Turns CSS scroll snapping on or off. Any move by script turns it off. */
  setSnapping(isOn: boolean): void
  /** Compensates for content that has moved by `distance`, so that nothing appears to move. */
  shift(distance: number): void

  /** Calls `draw` once in each frame in which the root may have moved. All share one read. */
  onFrame(draw: (position: number) => void): Cleanup
  /** Schedules a frame for the `onFrame` callbacks. */
  redraw: () => void
  /** Stops all movement. Called when the paginator detaches from its root. */
  stop(): void
}
