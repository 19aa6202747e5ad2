// Who gets a wheel gesture: the innermost element under the pointer that can use it.
import { hasContentAhead, isScroller } from '../layout/room'
import { signOf } from '../layout/scroller'
import { currentItemOf } from '../pager/pages'
import type { Pager } from '../pager/types'
import { crossOf, type Axis } from '../util/axis'
import { abs, sign } from '../util/math'
import { INTENT_PX } from '../wheel/constants'
import type { WheelGesture } from '../wheel/recognizer'
import { isOutOfPlace, isPinned, keeps } from '../behaviours/input/claims'
import { isExempt, isFixed } from './exempt'

export type Owner =
  | { kind: 'pager'; pager: Pager }
  /** The gesture brings a root into view, and does no more. */
  | { kind: 'berth'; pager: Pager }
  /** Scrollable content inside a root. */
  | { kind: 'content'; node: HTMLElement }
  /** An exempt element has it, and the root around that must not scroll. */
  | { kind: 'exempt' }
  /** It is used up. */
  | { kind: 'nobody' }
  | { kind: 'document' }

export const DOCUMENT: Owner = { kind: 'document' }
export const NOBODY: Owner = { kind: 'nobody' }

/** An event, and the gesture that it is part of. */
export interface Stroke {
  event: WheelEvent
  /** The ms since the event before. */
  gap: number
  gesture: WheelGesture
  delta: Record<Axis, number>
}

const takesBothAxes = (pager: Pager): boolean => pager.settings.takesBothAxes || isPinned(pager)

/** The event's pixels towards a pager's next page. */
export function travelOf(pager: Pager, { gesture, delta }: Stroke): number {
  const axis = takesBothAxes(pager) ? gesture.axis : pager.axis
  return axis === 'X' ? delta.X * signOf(pager.el, 'X') : delta.Y
}

/** Whether the gesture runs along a pager's axis, as far as its wobble threshold goes. */
export function runsAlong(pager: Pager, { gesture, delta }: Stroke): boolean {
  if (takesBothAxes(pager)) return true
  const wobble = pager.settings.scrollWobbleThreshold
  if (wobble === null) return pager.axis === gesture.axis
  const across = abs(delta[crossOf(pager.axis)])
  if (across > 0 && across >= wobble) return false
  return pager.axis === gesture.axis || abs(delta[pager.axis]) >= INTENT_PX
}

/** Whether a pager reads gestures on an axis at all, or leaves them to the browser. */
export const isListening = ({ settings }: Pager, axis: Axis): boolean =>
  settings.isEnabled && !(settings.isFree && settings.axis === axis)

/** The content that scrolls before a pager turns. What is under the pointer is `hit`. */
function contentOf(
  pager: Pager,
  { gesture }: Stroke,
  inside: HTMLElement[],
  hit?: HTMLElement,
): HTMLElement | undefined {
  const page = currentItemOf(pager)
  if (!page || inside.includes(page)) return hit
  // In mid-turn the pointer may be over the page that is leaving.
  const isLeaving = pager.viewport.state() === 'animating'
  const isOverBar = !inside.length || inside.some(isFixed)
  if (hit && (!isLeaving || isOverBar)) return hit
  if (!isLeaving && !isOverBar) return undefined
  return hasContentAhead(page, gesture.axis, gesture.direction) ? page : undefined
}

/** What a pager does with a gesture that reaches it; undefined if it steps aside. */
function offer(
  pager: Pager,
  stroke: Stroke,
  inside: HTMLElement[],
  hit?: HTMLElement,
): Owner | undefined {
  const content = contentOf(pager, stroke, inside, hit)
  const travel = travelOf(pager, stroke)
  const isClaimed = runsAlong(pager, stroke) && (!travel || keeps(pager, sign(travel)))
  if (!content && !isClaimed) return undefined
  if (pager.parts.isCovered?.()) {
    // What is open may be a list inside the page, which has to scroll.
    return hit && hit !== currentItemOf(pager) ? { kind: 'content', node: hit } : NOBODY
  }
  if (isOutOfPlace(pager, stroke.gesture.axis))
    return isPinned(pager) ? DOCUMENT : { kind: 'berth', pager }
  return content ? { kind: 'content', node: content } : { kind: 'pager', pager }
}

/** Finds the owner among the elements under the pointer; undefined if no root has a say. */
export function findOwner(
  path: HTMLElement[],
  stroke: Stroke,
  roots: Map<HTMLElement, Pager>,
): Owner | undefined {
  const { axis, direction } = stroke.gesture
  let scroller: HTMLElement | undefined
  let isInExempt = false

  for (const [depth, node] of path.entries()) {
    const pager = roots.get(node)
    if (!pager || !isListening(pager, axis)) {
      if (!scroller && !isInExempt && hasContentAhead(node, axis, direction)) scroller = node
    } else if (!isInExempt) {
      const owner = offer(pager, stroke, path.slice(0, depth), scroller)
      if (owner) return owner
    } else if (scroller) return { kind: 'content', node: scroller }
    else if (pager.axis === axis && isScroller(node, axis)) return { kind: 'exempt' }
    isInExempt ||= isExempt(node)
  }
  return undefined
}

/** Finds a root that stands for the document, or is pinned, for a gesture outside it. */
export function findStandIn(
  path: HTMLElement[],
  stroke: Stroke,
  pagers: Iterable<Pager>,
): Owner | undefined {
  const { axis } = stroke.gesture
  for (const pager of pagers) {
    const isOutside = !path.includes(pager.el) && isListening(pager, axis)
    const owner = isOutside && pager.parts.berth?.standsFor(path, axis) && offer(pager, stroke, [])
    if (owner) return owner
  }
  return undefined
}
