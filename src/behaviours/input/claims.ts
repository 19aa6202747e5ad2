// What the wheel, the keys and touch all ask of a paginator before they give it a gesture.
import { leadsOn } from '../../pager/pages'
import type { Pager } from '../../pager/types'
import type { Axis } from '../../util/axis'

export const isPinned = ({ parts }: Pager): boolean => parts.pin?.isOn() === true

/** Whether it keeps a gesture in a direction of its pages, or lets it pass on. */
export function keeps(pager: Pager, direction: number): boolean {
  if (!isPinned(pager)) return leadsOn(pager, direction) || !pager.settings.releaseAtEdges
  // A pin lets go at the ends whatever else is set, or the visitor would be trapped.
  const isAtEnd = pager.target === (direction > 0 ? pager.numPages - 1 : 0)
  return !isAtEnd || pager.parts.steps?.has(direction) === true
}

/** Whether a gesture on an axis has to bring the root into view before it may page. */
export function isOutOfPlace(pager: Pager, axis: Axis): boolean {
  const isConcerned = axis === 'Y' || !isPinned(pager)
  return isConcerned && (pager.parts.berth?.distance() ?? 0) !== 0
}
