import { hasRoom, signOf } from '../layout/scroller'
import { pagerOf } from '../pager/pager'
import type { Behaviour } from '../pager/types'
import { write } from '../util/write'
import { all, listen, type Cleanup } from '../util/events'
import { isInControl, pathWithin } from './exempt'
import { currentItemOf } from '../pager/items'

export interface KeyboardOptions {
  /** When false, keys are left alone. Default: true. */
  keyboard?: boolean
}

/** Widgets that use the paging keys themselves. */
const WIDGET_ROLE = /box|menu|slider|spin|tab$|switch|radio|tree|grid|toolbar/
/** These use the space bar only. */
const USES_SPACE = 'button,summary,[role=button]'

/** Pages with the arrows on the axis, Page Up and Down, Space, Home and End. */
export const keyboard: Behaviour<KeyboardOptions> = (pager) => {
  const { el } = pager

  const answer = (event: KeyboardEvent, inside: HTMLElement[] = []): void => {
    const { key, shiftKey } = event
    const { options } = pager
    const isEnd = /^(Home|End)$/.test(key)
    const axis = /Left|Right/.test(key) ? 'X' : 'Y'
    const onScreen = shiftKey || /Up|Left|Home/.test(key) ? -1 : 1
    const direction = onScreen * signOf(el, axis)
    if (
      (key === ' '
        ? (event.target as Element).matches(USES_SPACE)
        : shiftKey || !(/^Arrow/.test(key) ? axis === pager.axis : isEnd || /^Page/.test(key))) ||
      event.ctrlKey ||
      event.altKey ||
      event.metaKey ||
      event.defaultPrevented ||
      options.keyboard === false ||
      options.isEnabled === false ||
      inside.some((node) => isInControl(node) || WIDGET_ROLE.test(node.role!))
    )
      return

    const scroller = [...inside, currentItemOf(pager)].find(
      (node) => node && !isEnd && !pagerOf(node) && hasRoom(node, axis, onScreen),
    )
    if (scroller) {
      // The browser scrolls what has the focus.
      if (!inside[0]) scroller.focus({ preventScroll: true })
    } else if (!options.releaseAtEdges || pager.beside(direction)! >= 0) {
      event.preventDefault()
      // A held key is one gesture.
      if (event.repeat || !pager.mayTurn()) return
      if (isEnd) pager.request(direction * Infinity, { source: 'keyboard' })
      else pager.step(direction, 'keyboard')
    }
  }

  if (!el.hasAttribute('tabindex')) write(el, 'tabindex', '0')

  let stop: Cleanup | undefined
  return all(
    // A key is answered at the window, after React's handlers have had their chance to cancel it.
    // Each root that it passes queues its listener anew, which puts the innermost first.
    listen(el, 'keydown', (event) => {
      stop?.()
      stop = listen(
        window,
        'keydown',
        (arrived) => arrived === event && answer(event, pathWithin(event, el)),
      )
    }),
    pager.on('key', answer),
    () => stop?.(),
  )
}
