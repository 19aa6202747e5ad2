import { hasContentAhead } from '../layout/room'
import { signOf } from '../layout/scroller'
import type { KeyboardOptions } from '../pager/options'
import { currentItemOf } from '../pager/pages'
import { pagerOf } from '../pager/registry'
import type { Behaviour, Pager } from '../pager/types'
import { lineageOf, matches, propertyOf, windowOf } from '../util/dom'
import { all, createSlot, listen, pathOf, pathWithin, whenAt } from '../util/events'
import { isOutOfPlace, isPinned, keeps } from '../behaviours/input/claims'
import { isExempt, usesKeys } from './exempt'
import { readKey, type PagingKey } from './keys'

const DIALOG = 'dialog,[aria-modal=true],[role$=dialog]'

/** Whether a pager is the only one in a dialog, not counting those inside it. */
function isAloneIn(dialog: HTMLElement, { el }: Pager): boolean {
  const isRival = (node: Element): boolean => !!pagerOf(node) && !el.contains(node)
  return ![...dialog.querySelectorAll('[tabindex]')].some(isRival)
}

/** Pages with the arrows on the axis, Page Up and Down, Space, Home and End. */
export const keyboard: Behaviour<KeyboardOptions> = (pager) => {
  const { el, parts } = pager
  const view = windowOf(el)
  const answering = createSlot()

  function isOnAxis({ axis, isArrow }: PagingKey): boolean {
    return !isArrow || axis === pager.axis || (axis === 'Y' && isPinned(pager))
  }

  function contentFor(
    { axis, direction, goesToEnd }: PagingKey,
    inside: HTMLElement[],
  ): HTMLElement | undefined {
    if (goesToEnd) return undefined
    const page = currentItemOf(pager)
    return (page ? [...inside, page] : inside).find(
      (node) => !pagerOf(node) && hasContentAhead(node, axis, direction),
    )
  }

  /** `inside` holds the elements between the focus and the root, or those around a focus outside it. */
  function answer(event: KeyboardEvent, inside: HTMLElement[] = []): void {
    const { isEnabled, keyboard: isOn } = pager.settings
    const key = readKey(event)
    if (!key || !isOn || !isEnabled || inside.some((node) => isExempt(node) || usesKeys(node)))
      return
    const direction = key.direction * signOf(el, key.axis)
    const content = contentFor(key, inside)
    if (!content && !(isOnAxis(key) && keeps(pager, direction))) return
    if (parts.isCovered?.()) return event.preventDefault()

    const isAway = isOutOfPlace(pager, key.axis)
    if (content && !isAway) {
      // The browser scrolls what has the focus.
      if (!inside.includes(content))
        propertyOf(content, 'focus').call(content, { preventScroll: true })
      return
    }
    event.preventDefault()
    // A held key is one gesture.
    if (event.repeat) return
    if (isAway) parts.berth?.enter(key.direction)
    else if (!pager.mayTurn()) return
    else if (key.goesToEnd) pager.request(direction * Infinity, { source: 'keyboard' })
    else pager.step(direction, 'keyboard')
  }

  /**
   * A key is answered at the window, after React's handlers have had their chance to cancel it.
   * Each root that it passes queues its listener there, which puts the innermost first.
   */
  function queue(event: KeyboardEvent, inside: HTMLElement[]): void {
    answering.put(whenAt(view, event, () => answer(event, inside)))
  }

  function onKeyOutside(event: KeyboardEvent): void {
    const path = pathOf(event)
    const key = readKey(event)
    if (!key || path.includes(el)) return
    const dialog = lineageOf(el).find((node) => matches(node, DIALOG))
    if (dialog && path.includes(dialog)) {
      if (isAloneIn(dialog, pager)) queue(event, pathWithin(event, dialog))
    } else if (!path.some(usesKeys) && parts.berth?.standsFor(path, key.axis, true)) {
      // Keys that move the document away from the root are the document's.
      if (parts.berth.distance() * key.direction >= 0) queue(event, [])
    }
  }

  pager.writer.suggest(el, 'tabindex', '0')
  return all(
    listen(el, 'keydown', (event) => queue(event, pathWithin(event, el))),
    listen(el.ownerDocument, 'keydown', onKeyOutside),
    pager.on('key', (event) => answer(event)),
    answering.clear,
  )
}
