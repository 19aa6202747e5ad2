// What a paginator does with a gesture that reaches it, and how a behaviour has a say in that.
import type { Axis, Direction } from '../util/axis'
import { callSafely } from '../util/callbacks'
import { combine } from '../util/events'
import type { Source } from './options'
import type { InternalPager } from './internal'

export type Input = 'wheel' | 'key' | 'touch' | 'mouse'

/** One wish to go on or back, as a paginator sees it. */
export interface Gesture {
  /** 1 leads to the next page, and -1 to the previous one. */
  direction: Direction
  /** The source that a page turn would be reported with. */
  source: Source
  /** The device. There is none for `next()`, a button or autoplay. */
  input?: Input
  /** The axis on the screen. */
  axis: Axis
  /** The elements under the pointer or around the focus, innermost first. */
  path: HTMLElement[]
  /** True for Home and End, which go to the first or the last page. */
  goesToEnd?: boolean
  /** Whether it runs the way of the pages, and not across them. @internal */
  isAlong: boolean
  /** Whether the paginator stands for the document, and so takes what would scroll that. @internal */
  actsAsDocument?: boolean
}

/** What becomes of a gesture. With no member set, it is used up and nothing happens. */
export interface Claim {
  /** Called once for the gesture, in place of a page turn. */
  act?: () => void
  /** Lets it go on to the paginator or the document around this one. */
  pass?: boolean
  /** It turns the page. @internal */
  turns?: boolean
  /** It scrolls this element. @internal */
  content?: HTMLElement
}

/** Is asked before a gesture turns a page, maybe more than once. Anything but a claim lets it. */
export type Rule = (gesture: Gesture) => Claim | false | null | undefined

/** A rule on all gestures, outside the root and across the pages too. `next` asks the others. */
export type Guard = (gesture: Gesture, next: (gesture: Gesture) => Claim) => Claim

/** Gives the source of an input that the paginator reads on an axis; false if it does not. */
export type Reader = (input: Input, axis: Axis) => Source | false

export const PASS: Claim = { pass: true }
export const TURN: Claim = { turns: true }
export const IGNORE: Claim = {}

/** The claim of the first rule that makes one. */
export function askRules(pager: InternalPager, gesture: Gesture): Claim | undefined {
  for (const rule of pager.rules) {
    const claim = callSafely(() => rule(gesture))
    if (!claim) continue
    const { act } = claim
    // Controls and autoplay go by the rules' answers, which an act may change.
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

/** The same for a step along the pages. `by` names the device, if one makes it. */
export const claimOfStep = (
  pager: InternalPager,
  way: number,
  source: Source,
  by: Pick<Gesture, 'input' | 'path'> = { path: [] },
): Claim | undefined =>
  askRules(pager, { direction: way < 0 ? -1 : 1, source, axis: pager.axis, isAlong: true, ...by })

/** The source that a paginator reports an input with; undefined if it leaves that to the browser. */
export function sourceOf(pager: InternalPager, input: Input, axis: Axis): Source | undefined {
  if (!pager.settings.isEnabled) return undefined
  const sources = [...pager.readers].map((reader) => reader(input, axis))
  return sources.findLast((source) => source !== false)
}
