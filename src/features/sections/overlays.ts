import { LAYER } from '../../input/exempt'
import { currentItemOf } from '../../pager/pages'
import { IGNORE, type Guard } from '../../pager/rules'
import type { Behaviour } from '../../pager/types'
import { ancestorsOf, computedStyleOf, matches, treeOf, windowOf } from '../../util/dom'
import { addTo, all } from '../../util/events'
import { createQuery } from '../../util/query'

const OPENER = '[aria-haspopup][aria-expanded=true]'

/** Whether a dialog, a menu or a popover is in use. A banner or a toast that merely shows is not. */
function isInUse(node: Element, focused: Element | null): boolean {
  if (!node.getClientRects().length || computedStyleOf(node).visibility === 'hidden') return false
  if (matches(node, `${OPENER},[aria-modal=true]`) || matches(node, ':modal')) return true
  if (matches(node, ':popover-open:not([popover=manual],[popover=hint])')) return true
  // A site's navigation may be a menu too, but lies in the flow.
  const floats =
    /fixed|absolute/.test(computedStyleOf(node).position) || !matches(node, '[role=menu]')
  return floats && node.contains(focused)
}

/** Keeps a root from paging while something is open on top of it. */
export const overlays: Behaviour = (pager) => {
  const { el } = pager
  const layers = createQuery(windowOf(el), `${LAYER},${OPENER}`)

  function isCovered(): boolean {
    const tree = treeOf(el)
    // Inside a dialog, only what has opened from there lies on top.
    const around = ancestorsOf(el).find((node) => matches(node, LAYER))
    const mayCover = (node: Element): boolean =>
      node !== el && node !== around && (around?.contains(node) ?? true)
    return layers
      .allIn(treeOf(around ?? el))
      .some((node) => mayCover(node) && isInUse(node, tree.activeElement))
  }

  const guard: Guard = (gesture, next) => {
    const claim = next(gesture)
    // What is open may be a list inside the page, which has to scroll.
    const scrollsList = claim.content !== undefined && claim.content !== currentItemOf(pager)
    return claim.pass || scrollsList || !isCovered() ? claim : IGNORE
  }

  return all(addTo(pager.guards, guard), layers.stop)
}
