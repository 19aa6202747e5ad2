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

/** The largest paginator in view in a section that takes the arrow keys of an axis. */
function galleryIn(section: HTMLElement, axis: Axis): InternalPager | undefined {
  const takesKeys = (each: InternalPager): boolean =>
    each.axis === axis && each.numPages > 1 && !!sourceOf(each, 'key', axis)
  return [...pagers().values()]
    .filter((each) => takesKeys(each) && containsDeep(section, each.el) && visibleAreaOf(each) > 0)
    .sort((a, b) => visibleAreaOf(b) - visibleAreaOf(a))
    .at(0)
}

/** Lets the arrow keys across the sections turn the current section's gallery, without the focus. */
export const slideKeys: InternalBehaviour = (pager) => {
  const { el } = pager

  const guard: Guard = (gesture, next) => {
    const { input, isAlong, axis, path, source } = gesture
    const claim = next(gesture)
    const section = currentItemOf(pager)
    if (input !== 'key' || isAlong || !claim.pass || !section || !path.includes(el)) return claim
    // A gallery that has the focus has had its turn already.
    const gallery = partInside(path, el).some(pagerOf) ? undefined : galleryIn(section, axis)
    if (!gallery) return claim
    const direction = screenDirectionOf(el, gesture) * gallery.layout.directionSign
    return { act: () => gallery.mayTurn() && gallery.step(direction, source) }
  }

  return addTo(pager.guards, guard)
}
