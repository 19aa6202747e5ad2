// Stops a root from turning pages behind an open menu or a modal dialog. Cookie banners often
// declare themselves modal too, so a dialog counts only if it really blocks the page.
import { hitsBackdrop, isCentreCovered } from '../../input/covering'
import { LAYER } from '../../input/exempt-elements'
import { createLayerSearch } from '../../input/layer-search'
import { isScroller } from '../../layout/scrollable-content'
import { currentItemOf } from '../../pager/pages'
import { IGNORE, type Gesture, type Guard } from '../../pager/rules'
import type { InternalBehaviour } from '../../pager/internal'
import { computedStyleOf, matches, treeOf } from '../../util/dom'
import { addTo, combine } from '../../util/events'

const OPENER = '[aria-haspopup][aria-expanded=true]'
const MAY_COVER = `${LAYER},${OPENER}`

/** Whether an element blocks the page behind it. A toast that is merely visible does not. */
function effectOf(node: Element, focused: Element | null): 'blocks' | 'mayBlock' | undefined {
  const { visibility, position } = computedStyleOf(node)
  if (!node.getClientRects().length || visibility === 'hidden') return undefined
  if (matches(node, OPENER) || matches(node, ':modal')) return 'blocks'
  if (matches(node, ':popover-open:not([popover=manual],[popover=hint])')) return 'blocks'
  // A site's navigation may also have `role=menu`, but unlike a popup it is in the normal flow.
  if (matches(node, '[role=menu]'))
    return /fixed|absolute/.test(position) && node.contains(focused) ? 'blocks' : undefined
  return matches(node, '[aria-modal=true]') || node.contains(focused) ? 'mayBlock' : undefined
}

export const overlays: InternalBehaviour = (pager) => {
  const { el } = pager
  const { body, documentElement, scrollingElement } = el.ownerDocument
  const layers = createLayerSearch(el, MAY_COVER)
  let wasAlwaysLocked: boolean | undefined

  const isDocumentLocked = (): boolean => !!scrollingElement && !isScroller(scrollingElement, 'Y')

  /**
   * Whether a dialog has locked the document's scrolling. Many full-page sites hide the document's
   * overflow permanently, which does not count.
   */
  function hasScrollLock(): boolean {
    const isInline = [documentElement, body].some(({ style }) => style.overflowY === 'hidden')
    return isDocumentLocked() && (isInline || !wasAlwaysLocked)
  }

  function isBlocked({ input, path }: Gesture): boolean {
    const effects = layers.find().map((node) => effectOf(node, treeOf(el).activeElement))
    if (!effects.includes('mayBlock') || effects.includes('blocks'))
      return effects.includes('blocks')
    // jsdom has no layout to show what is covered, so assume that the dialog blocks.
    if (!documentElement.clientHeight) return true
    return hasScrollLock() || (input === 'key' ? isCentreCovered(el) : hitsBackdrop(path, el))
  }

  const guard: Guard = (gesture, next) => {
    const claim = next(gesture)
    // The open element may be a list inside the page, which must still be able to scroll.
    const scrollsList = claim.content !== undefined && claim.content !== currentItemOf(pager)
    return claim.pass || scrollsList || !isBlocked(gesture) ? claim : IGNORE
  }

  return combine(
    addTo(pager.guards, guard),
    pager.on('layout', () => (wasAlwaysLocked = wasAlwaysLocked !== false && isDocumentLocked())),
    layers.stop,
  )
}
