import { LAYER } from '../../input/exempt'
import { currentItemOf } from '../../pager/pages'
import { IGNORE, type Guard } from '../../pager/rules'
import type { Behaviour } from '../../pager/types'
import { ancestorsOf, childrenOf, computedStyleOf, matches, treeOf, windowOf } from '../../util/dom'
import { addTo, all } from '../../util/events'
import { createQuery } from '../../util/query'

const OPENER = '[aria-haspopup][aria-expanded=true]'
const MAY_COVER = `${LAYER},${OPENER}`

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
  const inPages = createQuery(windowOf(el), MAY_COVER)

  /** The pages may be thousands, so their part is remembered. Outside the root nothing is watched. */
  const layersIn = (parent: ParentNode, ancestors: Element[]): Element[] =>
    childrenOf(parent).flatMap((child) => {
      if (child === el) return inPages.allIn(el)
      const inner = ancestors.includes(child)
        ? layersIn(child, ancestors)
        : [...child.querySelectorAll(MAY_COVER)]
      return matches(child, MAY_COVER) ? [child, ...inner] : inner
    })

  function isCovered(): boolean {
    const tree = treeOf(el)
    const ancestors = ancestorsOf(el)
    // Inside a dialog, only what has opened from there lies on top.
    const around = ancestors.find((node) => matches(node, LAYER))
    return layersIn(around ?? tree, ancestors).some((node) => isInUse(node, tree.activeElement))
  }

  const guard: Guard = (gesture, next) => {
    const claim = next(gesture)
    // What is open may be a list inside the page, which has to scroll.
    const scrollsList = claim.content !== undefined && claim.content !== currentItemOf(pager)
    return claim.pass || scrollsList || !isCovered() ? claim : IGNORE
  }

  return all(addTo(pager.guards, guard), inPages.stop)
}
