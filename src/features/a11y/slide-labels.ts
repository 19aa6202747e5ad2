import { callable, declareOptions } from '../../pager/check'
import { asText } from '../../pager/labels'
import { writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { callSafely } from '../../util/callbacks'
import { isEqual } from '../../util/objects'
import { combine } from '../../util/events'
import { asFunction } from '../../util/range'
import { hasEnv } from '../../util/warn'

/** Whether an item can take the `group` role. Links, images and list items keep their own roles. */
function isPlain(item: Element): boolean {
  const role = item.getAttribute('role')
  return role === 'group' || (role === null && item.localName === 'div')
}

/** Gives a gallery's items the role and label of slides, following the WAI-ARIA carousel pattern. */
export const naming: InternalBehaviour = (pager) => {
  const writer = writerOf(pager)
  let namedFor: unknown[] | undefined

  function nameItems(): void {
    const { layout } = pager
    const { item: label, slide } = pager.options.labels ?? {}
    if (isEqual(namedFor, [layout, label, slide], 1)) return
    namedFor = [layout, label, slide]

    const { items, firstIndex, numItems } = layout
    const nameOf = (index: number): string =>
      asText(callSafely(() => asFunction(label)?.(index, numItems))) ??
      `${index + 1} of ${numItems}`
    items.forEach((item, i) => {
      if (!isPlain(item)) return
      writer.set(item, 'role', 'group')
      writer.suggest(item, 'aria-roledescription', asText(slide) ?? 'slide')
      writer.suggest(item, 'aria-label', nameOf(firstIndex + i))
    })
  }

  if (hasEnv && process.env.NODE_ENV !== 'production')
    declareOptions(pager, { 'labels.item': callable })
  return combine(pager.on('layout', nameItems), pager.on('update', nameItems))
}
