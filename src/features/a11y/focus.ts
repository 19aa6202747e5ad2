import { isWhole } from '../../layout/geometry'
import { currentItemOf, indexAround } from '../../pager/pages'
import { viewportOf, writerOf } from '../../pager/root'
import type { Behaviour, Move } from '../../pager/types'
import { holds, isElement, matches, propertyOf, treeOf, windowOf } from '../../util/dom'
import { all, listen, PASSIVE_CAPTURE } from '../../util/events'

/** Keeps the focus and the page together: each follows the other, and the focus is never lost. */
export const focusing: Behaviour = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  let focused: HTMLElement | undefined
  let isTabbing = false
  let wasTurnedByKey = false

  /** The page of the focused item, if that item is out of view on the current page. */
  function hiddenPage(): number | undefined {
    const { layout } = pager
    const i = indexAround(pager, focused)
    if (i < 0 || layout.pages[i] === pager.page) return undefined
    const isShown = layout.view > 0 && isWhole(layout, layout.boxes[i], viewport.aim())
    return isShown ? undefined : layout.pages[i]
  }

  function onFocus({ target }: FocusEvent): void {
    if (!isElement(target)) return
    // A dialog that closes gives the focus back to where it was, however the page has turned since.
    const isGivenBack = target === focused && !isTabbing
    focused = target
    const page = hiddenPage()
    const { isFree, mayPaginate } = pager.settings
    // A click focuses too, and must not move what was clicked.
    if (page === undefined || isFree || matches(target, ':active')) return
    if (isGivenBack) {
      focusPage()
      viewport.shift(0)
    } else if (mayPaginate && matches(target, ':focus-visible'))
      pager.request(page, { source: 'focus', immediate: true, reveals: true, target })
  }

  function isStranded(move?: Move): boolean {
    if (!focused) return false
    const { activeElement, body } = el.ownerDocument
    if (!focused.isConnected) return activeElement === body
    return move !== undefined && matches(focused, ':focus') && hiddenPage() !== undefined
  }

  function focusPage(): void {
    const item = currentItemOf(pager) ?? el
    if (item.tabIndex < 0) writerOf(pager).set(item, 'tabindex', '-1')
    propertyOf(item, 'focus').call(item, { preventScroll: true })
  }

  /** With the focus on no part of a page, Tab would start over at the first. */
  function onKey({ type, key, shiftKey }: KeyboardEvent): void {
    isTabbing = type === 'keydown' && key === 'Tab'
    if (!isTabbing) return
    const { activeElement } = treeOf(el)
    const isAround =
      !!activeElement && holds(activeElement, el) && !(shiftKey && activeElement === el)
    if (wasTurnedByKey && isAround) focusPage()
    wasTurnedByKey = false
  }

  function onUpdate(move?: Move): void {
    if (move?.source === 'keyboard') wasTurnedByKey = true
    if (move?.focus || isStranded(move)) focusPage()
  }

  return all(
    listen(el, 'focusin', onFocus),
    listen(windowOf(el), ['keydown', 'keyup'], onKey, PASSIVE_CAPTURE),
    listen(windowOf(el), 'pointerdown', () => (wasTurnedByKey = false), PASSIVE_CAPTURE),
    pager.on('update', onUpdate),
  )
}
