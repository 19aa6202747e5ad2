import { visibleRectOf } from '../../input/covering'
import { currentItemOf } from '../../pager/pages'
import { pagerOf, pagers } from '../../pager/registry'
import { sourceOf, type Guard } from '../../pager/rules'
import type { InternalBehaviour, InternalPager } from '../../pager/internal'
import type { Axis } from '../../util/axis'
import { containsDeep, partInside } from '../../util/dom'
import { addTo } from '../../util/events'
import { screenDirectionOf } from '../placement/placement'

function visibleAreaOf({ el }: Pick<InternalPager, 'el'>): number {
  const rect = visibleRectOf(el)
  return rect ? rect.width * rect.height : 0
}

/** The paginator in a section with the largest visible area that handles arrow keys on `axis`. */
function galleryIn(section: HTMLElement, axis: Axis): InternalPager | undefined {
  const takesKeys = (each: InternalPager): boolean =>
    each.axis === axis && each.numPages > 1 && !!sourceOf(each, 'key', axis)
  return [...pagers().values()]
    .filter((each) => takesKeys(each) && containsDeep(section, each.el) && visibleAreaOf(each) > 0)
    .sort((a, b) => visibleAreaOf(b) - visibleAreaOf(a))
    .at(0)
}

/**
 * Sends cross-axis arrow keys (Left and Right, for vertical sections) to the gallery in the current
 * section, even if that gallery does not have the focus.
 */
export const slideKeys: InternalBehaviour = (pager) => {
  const { el } = pager

  const guard: Guard = (gesture, next) => {
    const { input, isAlong, axis, path, source } = gesture
    const claim = next(gesture)
    const section = currentItemOf(pager)
    if (input !== 'key' || isAlong || !claim.pass || !section || !path.includes(el)) return claim
    // A gallery that contains the focus has already been offered this key.
    const gallery = partInside(path, el).some(pagerOf) ? undefined : galleryIn(section, axis)
    if (!gallery) return claim
    const direction = screenDirectionOf(el, gesture) * gallery.layout.directionSign
    return { act: () => gallery.mayTurn() && gallery.step(direction, source) }
  }

  return addTo(pager.guards, guard)
}
