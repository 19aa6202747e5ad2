// Who gets a gesture: the innermost element under it that can use it. All inputs ask here.
import { hasContentAhead } from '../layout/scrollable-content'
import { isFixed, signOf } from '../layout/scroller'
import { currentItemOf, turn } from '../pager/pages'
import { pagerOf, pagers } from '../pager/registry'
import {
  askRules,
  IGNORE,
  PASS,
  sourceOf,
  TURN,
  type Claim,
  type Gesture,
  type Input,
} from '../pager/rules'
import type { InternalPager } from '../pager/internal'
import { directionOf, type Axis, type Direction } from '../util/axis'
import { partInside } from '../util/dom'
import { isBehindFullScreen } from '../util/full-screen'
import { canPan } from '../util/zoom'
import { isExempt } from './exempt-elements'

/** A gesture as a reader finds it, on the screen. */
export interface ScreenGesture {
  input: Input
  axis: Axis
  /** 1 scrolls down or to the right. */
  screenDirection: Direction
  /** The elements under it, innermost first. */
  path: HTMLElement[]
  /** Names more elements that keep this input to themselves. */
  usesInput?: (node: HTMLElement) => boolean
  /** Corrects the gesture for a paginator, where its axis does not tell all. */
  refine?: (pager: InternalPager) => Partial<Gesture>
}

export interface Owner {
  pager: InternalPager
  gesture: Gesture
  claim: Claim
  /** An element inside the root keeps the gesture to itself. Only `claim.content` may scroll. */
  isExempt?: boolean
}

/** Whether the browser scrolls a root on an axis, since it may rest anywhere. */
export const scrollsFreely = ({ settings }: Pick<InternalPager, 'settings'>, axis: Axis): boolean =>
  settings.isFree && settings.axis === axis

function gestureFor(pager: InternalPager, screenGesture: ScreenGesture): Gesture | undefined {
  const { input, axis, screenDirection, path } = screenGesture
  const source = sourceOf(pager, input, axis)
  if (!source) return undefined
  const direction = directionOf(screenDirection * signOf(pager.el, axis))
  const isAlong = axis === pager.axis
  return { input, source, axis, direction, path, isAlong, ...screenGesture.refine?.(pager) }
}

/** The content that scrolls before a paginator turns. `hit` is the one under the gesture. */
function contentOf(
  pager: InternalPager,
  { axis, screenDirection }: ScreenGesture,
  inside: HTMLElement[],
  scroller?: HTMLElement,
): HTMLElement | undefined {
  const page = currentItemOf(pager)
  if (!page || inside.includes(page)) return scroller
  // In mid-turn the pointer may be over the page that is leaving.
  const isLeaving = pager.isScrolling
  const isOverFixedOrRoot = !inside.length || inside.some(isFixed)
  if (scroller && (!isLeaving || isOverFixedOrRoot)) return scroller
  if (!isLeaving && !isOverFixedOrRoot) return undefined
  return !pagerOf(page) && hasContentAhead(page, axis, screenDirection) ? page : undefined
}

/** What a paginator does with a gesture, with its guards and its rules asked. */
function claimOf(
  pager: InternalPager,
  first: Gesture,
  screenGesture: ScreenGesture,
  scroller?: HTMLElement,
): Claim {
  if (isBehindFullScreen(pager.el)) return PASS

  function decide(gesture: Gesture): Claim {
    const { input, path, direction, isAlong, goesToEnd } = gesture
    if (!path.includes(pager.el)) return PASS
    const mayScroll = input !== 'mouse' && !goesToEnd
    const content =
      mayScroll && contentOf(pager, screenGesture, partInside(path, pager.el), scroller)
    if (content) return { content }
    if (!isAlong) return PASS

    const ruleClaim = askRules(pager, gesture)
    if (ruleClaim?.act) return { act: () => (pager.mayTurn() ? ruleClaim.act?.() : undefined) }
    const isReleased = pager.options.releaseAtEdges && pager.beside(direction) === undefined
    return ruleClaim ?? (isReleased ? PASS : TURN)
  }

  const ask = [...pager.guards].reduce<typeof decide>(
    (next, guard) => (gesture) => guard(gesture, next),
    decide,
  )
  return ask(first)
}

/** A paginator that is not under a gesture may yet stand for the document. */
function findOwnerOutsidePath(screenGesture: ScreenGesture): Owner | undefined {
  const { path } = screenGesture
  for (const pager of pagers().values()) {
    const isOutsidePath =
      !path.includes(pager.el) && pager.el.ownerDocument === path[0]?.ownerDocument
    const gesture = isOutsidePath && pager.guards.size > 0 && gestureFor(pager, screenGesture)
    const claim = gesture && claimOf(pager, gesture, screenGesture)
    if (claim && !claim.pass) return { pager, gesture, claim }
  }
  return undefined
}

/** Finds the paginator that has a say on a gesture; undefined if it is the document's. */
export function findOwner(screenGesture: ScreenGesture): Owner | undefined {
  const { input, axis, screenDirection, path, usesInput } = screenGesture
  const pansZoomedPage = input === 'wheel' || input === 'touch'
  if (pansZoomedPage && path.length && canPan(path[0], axis, screenDirection)) return undefined

  let scroller: HTMLElement | undefined
  let isInExempt = false
  // The innermost paginator that has let the gesture go at its end.
  let released: Owner | undefined

  for (const node of path) {
    const pager = pagerOf(node)
    const gesture = pager && gestureFor(pager, screenGesture)
    if (!gesture) {
      // The browser scrolls a root that does not read a pointer. Keys would take it off its page.
      const isContent = !scroller && !isInExempt && !(pager && input === 'key')
      if (isContent && hasContentAhead(node, axis, screenDirection)) scroller = node
    } else if (!isInExempt) {
      const claim = claimOf(pager, gesture, screenGesture, scroller)
      if (!claim.pass) return { pager, gesture, claim }
      if (gesture.isAlong) released ??= { pager, gesture, claim: IGNORE }
    } else if (scroller ?? gesture.isAlong)
      return { pager, gesture, claim: { content: scroller }, isExempt: true }
    isInExempt ||= isExempt(node) || usesInput?.(node) === true
  }
  if (isInExempt) return undefined
  // Let go with nothing to scroll, a sideways wheel would be the browser's Back.
  const blocksHistorySwipe = input === 'wheel' && axis === 'X' && !scroller
  return findOwnerOutsidePath(screenGesture) ?? (blocksHistorySwipe ? released : undefined)
}

/** Does what an owner has claimed, as one step. */
export function performClaim({ pager, gesture, claim }: Owner): void {
  const { direction, source, goesToEnd } = gesture
  // The owner may have been unmounted since the gesture began.
  if (!pager.running) return
  if (!claim.turns) claim.act?.()
  else if (!pager.mayTurn()) return
  else if (goesToEnd) pager.request(direction * Infinity, { source })
  else turn(pager, direction, source)
}
