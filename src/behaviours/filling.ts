import { hasRoom, rangeOf } from '../layout/scroller'
import type { Behaviour } from '../pager/types'
import { all, listen } from '../util/events'
import { MODAL } from './exempt'
import { write } from '../util/write'

/** What a paginator that stands for the whole document needs from the keyboard. */
export const filling: Behaviour = (pager) =>
  all(
    // With nothing focused, keys are for it, unless something such as a modal covers it.
    listen(window, 'keydown', (event) => {
      if (event.target !== document.body) return
      const { x, y, width, height } = pager.el.getBoundingClientRect()
      // jsdom, where users test their pages, cannot hit-test.
      const top = document.elementFromPoint?.(x + width / 2, y + height / 2)
      if (top === undefined || (pager.el.contains(top) && !top!.closest(MODAL)))
        pager.emit('key', event)
    }),
    // Safari does not let the keyboard reach a scrollable section by itself.
    pager.on('layout', () =>
      pager
        .layout!.items.filter((item) => rangeOf(item, 'Y') && hasRoom(item, 'Y', 1))
        .forEach((item) => write(item, 'tabindex', '0')),
    ),
  )
