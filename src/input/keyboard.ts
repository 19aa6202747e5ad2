import { anyValue, declareOptions } from '../pager/check'
import { pagerOf } from '../pager/registry'
import { writerOf } from '../pager/root'
import type { InternalBehaviour, InternalPager } from '../pager/internal'
import { partInside, propertyOf, windowOf } from '../util/dom'
import { addTo, combine, createCleanupSlot, listen, pathOf, whenAt } from '../util/events'
import { hasEnv } from '../util/warn'
import { dialogAround, usesKeys } from './exempt-elements'
import { whenCausedAbove } from './handlers-above'
import { readKey } from './keys'
import type { KeyboardOptions } from './options'
import { findOwner, performClaim } from './owner'

/** Whether a pager is the only one in a dialog, not counting pagers nested inside its root. */
function isAloneIn(dialog: HTMLElement, { el }: Pick<InternalPager, 'el'>): boolean {
  const isOtherPager = (node: Element): boolean => !!pagerOf(node) && !el.contains(node)
  return ![...dialog.querySelectorAll('[tabindex]')].some(isOtherPager)
}

/** Turns pages with the arrow keys on the root's axis, Page Up, Page Down, Space, Home and End. */
export const keyboard: InternalBehaviour<KeyboardOptions> = (pager) => {
  const { el } = pager
  const windowListener = createCleanupSlot()
  const stopListeners = createCleanupSlot()

  function handleKey(event: KeyboardEvent, path: HTMLElement[]): void {
    const key = readKey(event)
    if (!key) return
    const { axis, screenDirection, isArrow, goesToEnd } = key
    const owner = findOwner({
      input: 'key',
      axis,
      screenDirection,
      path,
      usesInput: usesKeys,
      refine: (each) => ({ isAlong: !isArrow || axis === each.axis, goesToEnd }),
    })
    if (owner?.pager !== pager || owner.isExempt) return

    const { content } = owner.claim
    if (!content) {
      event.preventDefault()
      // Holding a key down counts as one gesture.
      if (!event.repeat) performClaim(owner)
    } else if (!path.includes(content)) {
      // Keys scroll the focused element, so focus the content and let the browser scroll it.
      propertyOf(content, 'focus').call(content, { preventScroll: true })
    }
  }

  /** Handles a key once it reaches the window, so that the site's handlers can cancel it first. */
  function queue(event: KeyboardEvent, path = pathOf(event)): void {
    windowListener.put(whenAt(windowOf(el), event, () => handleKey(event, path)))
  }

  /** Handles a key pressed inside the root, even if an ancestor stops its propagation. */
  function onKeyInside(event: KeyboardEvent): void {
    if (!readKey(event)) return
    const path = pathOf(event)
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- The only way to detect stopPropagation().
    const isStopped = (): boolean => event.cancelBubble
    queue(event, path)
    stopListeners.put(whenCausedAbove(pager, event, isStopped, () => handleKey(event, path)))
  }

  /**
   * Handles a key pressed outside the root, if a guard may claim it or if the pager is the only one
   * in the dialog that has focus.
   */
  function onKeyOutside(event: KeyboardEvent): void {
    const path = pathOf(event)
    if (!readKey(event) || path.includes(el)) return
    const dialog = dialogAround(el)
    if (!dialog || !path.includes(dialog)) {
      if (pager.guards.size) queue(event)
    } else if (isAloneIn(dialog, pager)) queue(event, [...partInside(path, dialog), el])
  }

  // Keys reach the window without any focus.
  if (!pager.container) writerOf(pager).suggest(el, 'tabindex', '0')
  if (hasEnv && process.env.NODE_ENV !== 'production') declareOptions(pager, { keyboard: anyValue })
  return combine(
    addTo(
      pager.readers,
      (input) => input === 'key' && pager.options.keyboard !== false && 'keyboard',
    ),
    listen(el, 'keydown', onKeyInside),
    listen(el.ownerDocument, 'keydown', onKeyOutside),
    pager.on('key', (event) => handleKey(event, [el])),
    windowListener.clear,
    stopListeners.clear,
  )
}
