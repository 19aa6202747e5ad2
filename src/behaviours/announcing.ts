import { pageLabel } from '../pager/labels'
import type { Behaviour } from '../pager/types'
import { write } from '../util/write'
import { all } from '../util/events'

/**
 * Announces each page change once, politely. Autoplay stays silent. Start it before `scrolling`,
 * or the animation's first frame has to lay its text out.
 */
export const announcing: Behaviour = (pager) => {
  let announced: number

  // Beside the root, so that the root's children are the user's alone.
  const live = document.createElement('div')
  write(live, 'aria-live', 'polite')
  live.style.cssText = 'position:fixed;top:-9em'
  pager.el.after(live)

  return all(
    pager.on('update', (move) => {
      const { page, numPages, options } = pager
      if (move && page !== announced && !/layout|autoplay/.test(move.source)) {
        live.textContent = (options.labels?.page ?? pageLabel)(page, numPages)
      }
      announced = page
    }),
    () => live.remove(),
  )
}
