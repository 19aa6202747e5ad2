import { callable, declareOptions } from '../../pager/check'
import { writerOf } from '../../pager/root'
import type { Behaviour } from '../../pager/types'
import { all } from '../../util/events'
import { asFunction } from '../../util/range'
import { hasEnv } from '../../util/warn'

const byNumber = (index: number, count: number): string => `${index + 1} of ${count}`

/** Links, images and list items have roles and names of their own. */
function isPlain(item: Element): boolean {
  const role = item.getAttribute('role')
  return role === 'group' || (role === null && item.localName === 'div')
}

/** Marks a gallery's items up as slides, as the WAI-ARIA carousel pattern asks. */
export const naming: Behaviour = (pager) => {
  const writer = writerOf(pager)

  function nameItems(): void {
    const { items, firstIndex, numItems } = pager.layout
    const { labels } = pager.options
    const nameOf = asFunction(labels?.item) ?? byNumber
    items.forEach((item, i) => {
      if (!isPlain(item)) return
      writer.set(item, 'role', 'group')
      writer.suggest(item, 'aria-roledescription', labels?.slide ?? 'slide')
      writer.suggest(item, 'aria-label', nameOf(firstIndex + i, numItems))
    })
  }

  if (hasEnv && process.env.NODE_ENV !== 'production')
    declareOptions(pager, { 'labels.item': callable })
  return all(
    pager.on('dependencies', (list) => list.push(pager.options.labels)),
    pager.on('layout', nameItems),
  )
}
