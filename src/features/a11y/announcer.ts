import { dialogAround } from '../../input/exempt-elements'
import { pageLabelOf } from '../../pager/labels'
import type { InternalBehaviour } from '../../pager/internal'
import type { Move } from '../../pager/types'
import { ancestorsOf, windowOf } from '../../util/dom'
import { combine, createCleanupSlot, nextFrame } from '../../util/events'

/** Hides an element visually, even inside a transformed ancestor, but not from screen readers. */
const VISUALLY_HIDDEN =
  'position:fixed;top:0;left:0;width:1px;height:1px;margin:0;padding:0;border:0;overflow:hidden;clip-path:inset(50%);white-space:nowrap'

/**
 * Announces each page change to screen readers once, through a polite live region at the end of the
 * body. Changes made by autoplay are not announced. Start this behaviour before `scrolling`, or the
 * first frame of the scroll animation has to lay out the announcement's text.
 */
export const announcer: InternalBehaviour = (pager) => {
  const { el } = pager
  const delay = createCleanupSlot()
  let announced: number | undefined

  // A custom tag name, so that neither the site's CSS nor a hydrating framework matches it.
  const live = el.ownerDocument.createElement('snappy-announcer')
  live.setAttribute('aria-live', 'polite')
  live.style.cssText = VISUALLY_HIDDEN
  const body = (): HTMLElement | null => el.ownerDocument.body

  function onUpdate(move?: Move): void {
    const { page, numPages, options } = pager
    const shouldAnnounce = move && page !== announced && !/layout|autoplay/.test(move.source)
    announced = page
    if (!shouldAnnounce || options.announce === false) return
    const say = (): void => {
      live.textContent = pageLabelOf(options, page, numPages)
    }
    // Screen readers ignore everything outside an open modal, so move the region into the root's
    // dialog. After a move, the region needs one frame before its changes are announced.
    const container = dialogAround(ancestorsOf(el).at(0)) ?? body()
    if (live.parentElement === container) return say()
    container?.append(live)
    delay.put(nextFrame(windowOf(el), say))
  }

  return combine(
    // Append the region after the root is measured. Appending it earlier forces an extra layout.
    pager.on('layout', () => live.isConnected || body()?.append(live)),
    pager.on('update', onUpdate),
    delay.clear,
    () => live.remove(),
  )
}
