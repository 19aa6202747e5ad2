// Decides which paginator, if any, owns a gesture. Wheel, keyboard, touch and mouse input all use
// it, so they treat nested paginators, scrollable content and widgets alike.
//
// `findOwner` walks from the event target outwards. Each paginator on the way answers with a
// `Claim` (see pager/rules.ts): turn the page, scroll content inside the root, run a rule's action,
// do nothing, or pass. The first paginator that does not pass is the owner.
import { hasContentAhead } from '../layout/scrollable-content'
import { isFixed, directionSignOf } from '../layout/scroller'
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
import { ignoresWheel } from './options'

/** A gesture in screen terms, before a paginator's axis and text direction are applied. */
export interface ScreenGesture {
  input: Input
  axis: Axis
  /** 1 scrolls down or to the right. */
  screenDirection: Direction
  /** The elements under the pointer or around the focus, innermost first. */
  path: HTMLElement[]
  /** Returns true for an element that handles this input itself, in addition to `isExempt`. */
  usesInput?: (node: HTMLElement) => boolean
  /** Overrides fields of the gesture for one paginator, where the axis alone is not enough. */
  refine?: (pager: InternalPager) => Partial<Gesture>
}

/**
 * The paginator that handles a gesture, the gesture from its point of view, and what it will do.
 */
export interface Owner {
  pager: InternalPager
  gesture: Gesture
  claim: Claim
  /** An element inside the root handles the gesture itself. Only `claim.content` may scroll. */
  isExempt?: boolean
}

/** Whether scrolling on `axis` is left to the browser, because the root may rest between pages. */
export const scrollsFreely = ({ settings }: Pick<InternalPager, 'settings'>, axis: Axis): boolean =>
  settings.isFree && settings.axis === axis

/** Converts a screen gesture for one paginator; undefined if it does not handle that input. */
function gestureFor(pager: InternalPager, screenGesture: ScreenGesture): Gesture | undefined {
  const { input, axis, screenDirection, path } = screenGesture
  const source = sourceOf(pager, input, axis)
  if (!source) return undefined
  const direction = directionOf(screenDirection * directionSignOf(pager.el, axis))
  const isAlong = axis === pager.axis
  return { input, source, axis, direction, path, isAlong, ...screenGesture.refine?.(pager) }
}

/**
 * The element that should scroll before the paginator turns a page, if any. `inside` is the part of
 * the event path inside the root, and `scroller` is the innermost element on the path that can
 * still scroll in the gesture's direction.
 */
function contentOf(
  pager: InternalPager,
  { axis, screenDirection }: ScreenGesture,
  inside: HTMLElement[],
  scroller?: HTMLElement,
): HTMLElement | undefined {
  const page = currentItemOf(pager)
  if (!page || inside.includes(page)) return scroller
  // The gesture is not over the current page. During a page turn it may be over the outgoing page,
  // whose content must not scroll. It may also be over a fixed element, such as a header, or over
  // the root itself. In these cases the current page scrolls if it can.
  const isLeaving = pager.isScrolling
  const isOverFixedOrRoot = !inside.length || inside.some(isFixed)
  if (scroller && (!isLeaving || isOverFixedOrRoot)) return scroller
  if (!isLeaving && !isOverFixedOrRoot) return undefined
  return !pagerOf(page) && hasContentAhead(page, axis, screenDirection) ? page : undefined
}

/**
 * Decides what a paginator does with a gesture. Guards are asked first and can override the rest.
 * Then scrollable content has priority, then the rules, and the default is a page turn.
 */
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
    if (!isAlong || (input === 'wheel' && ignoresWheel(pager))) return PASS

    const ruleClaim = askRules(pager, gesture)
    if (ruleClaim?.act) return { act: () => (pager.mayTurn() ? ruleClaim.act?.() : undefined) }
    const isReleased = pager.options.releaseAtEdges && pager.beside(direction) === undefined
    return ruleClaim ?? (isReleased ? PASS : TURN)
  }

  // Chain the guards around `decide` like middleware. The last one added runs first.
  const ask = [...pager.guards].reduce<typeof decide>(
    (next, guard) => (gesture) => guard(gesture, next),
    decide,
  )
  return ask(first)
}

/**
 * Finds a paginator outside the event path whose guards claim the gesture, as they do when it
 * scrolls in place of the document.
 */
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

/** Finds the paginator that handles a gesture; undefined if the gesture is left to the browser. */
export function findOwner(screenGesture: ScreenGesture): Owner | undefined {
  const { input, axis, screenDirection, path, usesInput } = screenGesture
  // Panning a pinch-zoomed document has priority over every paginator.
  const pansZoomedPage = input === 'wheel' || input === 'touch'
  if (pansZoomedPage && path.length && canPan(path[0], axis, screenDirection)) return undefined

  // The innermost element so far that can scroll in the gesture's direction.
  let scroller: HTMLElement | undefined
  // Whether the walk has passed an element that handles this input itself.
  let isInExempt = false
  // The innermost paginator that passed on a gesture along its axis, as at its first or last page.
  let released: Owner | undefined

  for (const node of path) {
    const pager = pagerOf(node)
    const gesture = pager && gestureFor(pager, screenGesture)
    if (!gesture) {
      // A root that does not handle this input counts as ordinary scrollable content, except for
      // keys: native key scrolling would leave it between pages.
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
  // A horizontal wheel gesture with nothing to scroll would trigger the browser's back or forward
  // navigation, so the paginator that passed on it consumes it instead.
  const blocksHistorySwipe = input === 'wheel' && axis === 'X' && !scroller
  return findOwnerOutsidePath(screenGesture) ?? (blocksHistorySwipe ? released : undefined)
}

/** Performs the owner's claim as a single step: runs its action or turns the page. */
export function performClaim({ pager, gesture, claim }: Owner): void {
  const { direction, source, goesToEnd } = gesture
  // The owner may have been unmounted since the gesture began.
  if (!pager.running) return
  if (!claim.turns) claim.act?.()
  else if (!pager.mayTurn()) return
  else if (goesToEnd) pager.request(direction * Infinity, { source })
  else turn(pager, direction, source)
}
