import { isFullyVisible } from '../../layout/geometry'
import { currentItemOf, indexAround } from '../../pager/pages'
import { viewportOf, writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import type { Move } from '../../pager/types'
import { containsDeep, isElement, matches, propertyOf, treeOf, windowOf } from '../../util/dom'
import { combine, createCleanupSlot, listen, nextFrame, PASSIVE_CAPTURE } from '../../util/events'

const isInert = (node: Element): boolean => matches(node, '[inert],[inert] *')

/**
 * Keeps focus and the current page in sync. Keyboard focus on an item that is out of view goes to
 * its page. If a page change hides or removes the focused element, focus moves to the new page.
 */
export const focusManagement: InternalBehaviour = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const rechecking = createCleanupSlot()
  // React focuses an `autoFocus` field before this behaviour starts.
  const initial = treeOf(el).activeElement
  let focused = isElement(initial) && containsDeep(el, initial) ? initial : undefined
  // Whether the visitor last put focus inside the root. It stays true if the browser drops focus
  // because the focused element has become inert.
  let ownsFocus = focused !== undefined
  let isTabbing = false
  let wasTurnedByKey = false

  /** The page of the focused item, if that item is out of view on the current page. */
  function hiddenPage(): number | undefined {
    const { layout } = pager
    const i = indexAround(pager, focused)
    if (i < 0 || layout.pages[i] === pager.page) return undefined
    const isShown =
      layout.view > 0 && isFullyVisible(layout, layout.boxes[i], viewport.destination())
    return isShown ? undefined : layout.pages[i]
  }

  function onFocus({ target }: FocusEvent): void {
    if (!isElement(target)) return
    // A closing dialog restores focus to the element that had it, even if the page has changed
    // since.
    const isRestored = target === focused && !isTabbing
    focused = target
    ownsFocus = true
    const page = hiddenPage()
    const { isFree, mayPaginate } = pager.settings
    // A click also moves focus, and the clicked element must not scroll away from the pointer.
    if (page === undefined || isFree || matches(target, ':active')) return
    if (isRestored) {
      focusPage()
      viewport.shift(0)
    } else if (mayPaginate && matches(target, ':focus-visible'))
      pager.request(page, { source: 'focus', immediate: true, reveals: true, target })
  }

  function isFocusLeftBehind(move?: Move): boolean {
    if (!focused) return false
    const { activeElement, body } = el.ownerDocument
    if (!focused.isConnected) return activeElement === body
    return move !== undefined && matches(focused, ':focus') && hiddenPage() !== undefined
  }

  /**
   * Focuses the current page. That page may be inert until the app has rendered it as current, in
   * which case the root takes focus in the meantime.
   */
  function focusPage(): void {
    const current = currentItemOf(pager)
    const item = current && !isInert(current) ? current : el
    if (item.tabIndex < 0) writerOf(pager).set(item, 'tabindex', '-1')
    propertyOf(item, 'focus').call(item, { preventScroll: true })
  }

  /**
   * After a keyboard page change, makes Tab continue from the current page. With focus on the root
   * or on an ancestor, the browser would start again from the first page.
   */
  function onKey({ type, key, shiftKey }: KeyboardEvent): void {
    isTabbing = type === 'keydown' && key === 'Tab'
    if (!isTabbing) return
    const { activeElement } = treeOf(el)
    const isAround =
      !!activeElement && containsDeep(activeElement, el) && !(shiftKey && activeElement === el)
    if (wasTurnedByKey && isAround) focusPage()
    wasTurnedByKey = false
  }

  function onUpdate(move?: Move): void {
    if (move?.source === 'keyboard') wasTurnedByKey = true
    const isMoved = !!move?.focus || isFocusLeftBehind(move)
    if (isMoved) focusPage()
    if (move && ownsFocus) rechecking.put(nextFrame(windowOf(el), () => recheck(isMoved)))
  }

  /** Runs a frame after a page change, when the app may have changed which pages are inert. */
  function recheck(wasMoved: boolean): void {
    const isWaitingOnRoot = wasMoved && focused === el
    if (ownsFocus && focused && (isInert(focused) || isWaitingOnRoot)) focusPage()
  }

  function onBlur({ target }: FocusEvent): void {
    ownsFocus = isElement(target) && isInert(target)
  }

  return combine(
    listen(el, 'focusin', onFocus),
    listen(el, 'focusout', onBlur),
    rechecking.clear,
    listen(windowOf(el), ['keydown', 'keyup'], onKey, PASSIVE_CAPTURE),
    listen(windowOf(el), 'pointerdown', () => (wasTurnedByKey = false), PASSIVE_CAPTURE),
    pager.on('update', onUpdate),
  )
}
