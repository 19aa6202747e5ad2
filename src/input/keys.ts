import { pagerOf } from '../pager/registry'
import type { Axis, Direction } from '../util/axis'
import { matches } from '../util/dom'
import { pathOf } from '../util/events'

/** The axis and direction of a paging key, in screen terms. */
export interface PagingKey {
  axis: Axis
  screenDirection: Direction
  isArrow: boolean
  goesToEnd: boolean
}

const PAGING_KEY = /^(Arrow(Up|Down|Left|Right)|Page(Up|Down)|Home|End)$/

/** Whether the focused element may handle Space itself, as a button does. */
function usesSpace(focused: HTMLElement | undefined): boolean {
  if (!focused) return false
  // A closed shadow root hides which element has focus, so assume that it may be a button.
  const mayHaveClosedShadowRoot =
    focused.localName.includes('-') && !focused.shadowRoot && !pagerOf(focused)
  return (
    (mayHaveClosedShadowRoot && !focused.hasAttribute('tabindex')) ||
    matches(focused, 'button,summary,[role=button]')
  )
}

/** Interprets a key press; undefined if it is not a paging key or is meant for something else. */
export function readKey(event: KeyboardEvent): PagingKey | undefined {
  const { key, shiftKey } = event
  if (event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey) return undefined
  const isPaging = key === ' ' ? !usesSpace(pathOf(event).at(0)) : !shiftKey && PAGING_KEY.test(key)
  if (!isPaging) return undefined
  return {
    axis: /Left|Right/.test(key) ? 'X' : 'Y',
    screenDirection: shiftKey || /Up|Left|Home/.test(key) ? -1 : 1,
    isArrow: key.startsWith('Arrow'),
    goesToEnd: key === 'Home' || key === 'End',
  }
}
