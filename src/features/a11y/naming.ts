import type { Behaviour } from '../../pager/types'

/** Links, images and list items have roles and names of their own. */
function isPlain(item: Element): boolean {
  const role = item.getAttribute('role')
  return role === 'group' || (role === null && item.localName === 'div')
}

/** Marks a gallery's items up as slides, as the WAI-ARIA carousel pattern asks. */
export const naming: Behaviour = (pager) =>
  pager.on('layout', () => {
    const { writer, layout, settings } = pager
    layout.items.forEach((item, i) => {
      if (!isPlain(item)) return
      writer.set(item, 'role', 'group')
      writer.suggest(item, 'aria-roledescription', settings.labels.slide)
      writer.suggest(
        item,
        'aria-label',
        settings.labels.item(layout.firstIndex + i, layout.numItems),
      )
    })
  })
