import { itemLabel } from '../pager/labels'
import type { Behaviour } from '../pager/types'
import { write } from '../util/write'

/** Marks a gallery's items up as slides, as the WAI-ARIA carousel pattern asks. */
export const naming: Behaviour = (pager) => {
  // The names given here, to tell them from the user's own.
  const names = new WeakMap<Element, string>()

  return pager.on('layout', () => {
    const { labels } = pager.options
    pager.layout!.items.forEach((item, i, { length }) => {
      // Links, images and list items have roles and names of their own.
      if (!item.matches('div:not([role]),[role=group]')) return
      write(item, 'role', 'group')
      write(item, 'aria-roledescription', labels?.slide ?? 'slide')
      if (item.ariaLabel != names.get(item)) return
      names.set(item, (labels?.item ?? itemLabel)(i, length))
      write(item, 'aria-label', names.get(item))
    })
  })
}
