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

/** The right to move the root. Once it is released or lost, its calls do nothing. */
export interface Hold {
  /** Where the root is held, with the fraction that a scroll position drops. */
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
  root: () => HTMLElement
  axis(): Axis
  /** -1 where the axis runs against the screen; otherwise 1. */
  directionSign(): number
  jumpTo(): JumpTo
  isInterruptible(): boolean
  writer: Writer
  /** Called as a journey begins and ends. A retargeted move is one journey, and a jump is none. */
  onScrolling(isScrolling: boolean): void
  onRest(): void
  /** Called when a `scrollTo` has thrown, or with no error when it has not finished. */
  onError(error?: unknown): void
}

/** The one owner of the root's scroll position and of its snap type. Positions count from the start. */
export interface Viewport {
  state(): ViewportState
  /** The position at which the root rests, or is going to. */
  destination(): number
  /** Reads where the root is. */
  position(): number
  /** Where it is known to be, with no read. A change of layout may have made the browser move it. */
  lastPosition(): number
  /** Where it stood as it last came to rest. The browser may have rounded the aim. */
  restedAt(): number
  /** Whether a finger or a drag has the root, so that nothing may pull it away. */
  isHeldByPointer(): boolean
  /** Whether a finger or a drag is on the root, even if it has not moved that yet. */
  isTouched(): boolean
  /** Whether an animation, or the pause after it, keeps user input out. */
  isLocked(): boolean
  /** The ms that are left of the pause after an animation; 0 once it is over. */
  pauseLeft(): number

  /** Goes to a position at once, and rests. */
  jumpTo(position: number): void
  animateTo(position: number, animation: ScrollAnimation): void
  /** Stops an animation where it is. */
  halt(): void
  /** Takes the root for a drag. Nothing takes it back but `release`. */
  grab(): Hold
  /** Takes the root for a steady motion, until anything else moves it. That is no journey. */
  borrow(onLost: () => void): Hold
  /** Notes that the browser is scrolling the root. */
  yieldToBrowser(): void
  /** Notes whether a finger, or the mouse on the scrollbar, is down. */
  setPressed(isPressed: boolean): void
  /** Lets CSS snap the browser's scrolling, or not. Any move by script switches it off. */
  setSnapping(isOn: boolean): void
  /** Follows content that has moved by a distance, so that nothing is seen to move. */
  shift(distance: number): void

  /** Calls `draw` once in each frame in which the root may have moved. All share one read. */
  onFrame(draw: (position: number) => void): Cleanup
  /** Asks for such a frame. */
  redraw: () => void
  /** Stops all movement, as the paginator leaves its root. */
  stop(): void
}
