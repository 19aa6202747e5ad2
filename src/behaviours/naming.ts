import { itemLabel } from '../pager/labels'
import type { Behaviour } from '../pager/types'
import { write } from '../util/write'

/** An item notes the name that it got here, to tell that from one of the user's. */
type Named = HTMLElement & { givenName?: string }

/** Marks a gallery's items up as slides, as the WAI-ARIA carousel pattern asks. */
export const naming: Behaviour = (pager) =>
  pager.on('layout', () => {
    const { labels } = pager.options
    pager.layout!.items.forEach((item: Named, i, { length }) => {
      // Links, images and list items have roles and names of their own.
      if (!item.matches('div:not([role]),[role=group]')) return
      write(item, 'role', 'group')
      write(item, 'aria-roledescription', labels?.slide ?? 'slide')
      if (item.ariaLabel && item.ariaLabel !== item.givenName) return
      write(item, 'aria-label', (item.givenName = (labels?.item ?? itemLabel)(i, length)))
    })
  })
