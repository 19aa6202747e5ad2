// Rules let a behaviour intercept a gesture before it turns the page. A rule returns a claim, which
// says what happens instead.
import type { Axis, Direction } from '../util/axis'
import { callSafely } from '../util/callbacks'
import { combine } from '../util/events'
import type { Source } from './options'
import type { InternalPager } from './internal'

export type Input = 'wheel' | 'key' | 'touch' | 'mouse'

/** A request to go forwards or back: a swipe, a wheel scroll, a key press, a call of `next()`. */
export interface Gesture {
  /** 1 for the next page, -1 for the previous page. */
  direction: Direction
  /** The `source` that `onPaginate` receives if the gesture turns the page. */
  source: Source
  /** The input device. Undefined for `next()`, `prev()`, buttons and autoplay. */
  input?: Input
  /** The screen axis that the gesture moves along. */
  axis: Axis
  /** The element under the pointer or with the focus, and its ancestors, innermost first. */
  path: HTMLElement[]
  /** True for Home and End, which go to the first or the last page. */
  goesToEnd?: boolean
  /** Whether the gesture is along the paginator's axis, rather than across it. @internal */
  isAlong: boolean
  /** Whether the paginator handles gestures that would otherwise scroll the document. @internal */
  actsAsDocument?: boolean
}

/** What to do with a gesture instead of turning the page. `{}` consumes it and does nothing. */
export interface Claim {
  /** Called once for the gesture, instead of turning the page. */
  act?: () => void
  /** Passes the gesture to the enclosing paginator or to the document. */
  pass?: boolean
  /** The gesture turns the page. @internal */
  turns?: boolean
  /** The gesture scrolls this element. @internal */
  content?: HTMLElement
}

/**
 * Called before a gesture turns the page, possibly several times for one gesture, so put side
 * effects in `act`. Return a claim to take over the gesture, or a falsy value to allow the turn.
 */
export type Rule = (gesture: Gesture) => Claim | false | null | undefined

/**
 * Middleware that sees every gesture, including those outside the root or across its axis. `next`
 * calls the remaining guards and the default handling.
 */
export type Guard = (gesture: Gesture, next: (gesture: Gesture) => Claim) => Claim

/** Returns the source to report if the paginator handles this input on this axis, else false. */
export type Reader = (input: Input, axis: Axis) => Source | false

export const PASS: Claim = { pass: true }
export const TURN: Claim = { turns: true }
export const IGNORE: Claim = {}

/** Calls the rules in order, and returns the first claim. */
export function askRules(pager: InternalPager, gesture: Gesture): Claim | undefined {
  for (const rule of pager.rules) {
    const claim = callSafely(() => rule(gesture))
    if (!claim) continue
    const { act } = claim
    // Emit `change` after `act`: controls and autoplay depend on what the rules return next.
    return act
      ? {
          act: combine(
            () => callSafely(act),
            () => pager.emit('change'),
          ),
        }
      : claim
  }
  return undefined
}

/** Calls `askRules` for a step along the paginator's axis. `by` describes the input, if any. */
export const claimOfStep = (
  pager: InternalPager,
  way: number,
  source: Source,
  by: Pick<Gesture, 'input' | 'path'> = { path: [] },
): Claim | undefined =>
  askRules(pager, { direction: way < 0 ? -1 : 1, source, axis: pager.axis, isAlong: true, ...by })

/** The source to report for an input, or undefined if the paginator leaves it to the browser. */
export function sourceOf(pager: InternalPager, input: Input, axis: Axis): Source | undefined {
  if (!pager.settings.isEnabled) return undefined
  const sources = [...pager.readers].map((reader) => reader(input, axis))
  return sources.findLast((source) => source !== false)
}
