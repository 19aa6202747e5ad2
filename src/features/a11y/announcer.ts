import { dialogAround } from '../../input/exempt-elements'
import { pageLabelOf } from '../../pager/labels'
import type { InternalBehaviour } from '../../pager/internal'
import type { Move } from '../../pager/types'
import { ancestorsOf, windowOf } from '../../util/dom'
import { combine, createSlot, nextFrame } from '../../util/events'

/** Hidden wherever it lies, even under a transform, yet read out. */
const VISUALLY_HIDDEN =
  'position:fixed;top:0;left:0;width:1px;height:1px;margin:0;padding:0;border:0;overflow:hidden;clip-path:inset(50%);white-space:nowrap'

/**
 * Announces each page change once, politely, from the end of the body. Autoplay stays silent. Start
 * it before `scrolling`, or the animation's first frame has to lay its text out.
 */
export const announcing: InternalBehaviour = (pager) => {
  const { el } = pager
  const delay = createSlot()
  let announced: number | undefined

  // A tag of its own, which neither the page's CSS nor a hydrating framework takes for theirs.
  const live = el.ownerDocument.createElement('snappy-announcer')
  live.setAttribute('aria-live', 'polite')
  live.style.cssText = VISUALLY_HIDDEN
  const body = (): HTMLElement | null => el.ownerDocument.body

  function onUpdate(move?: Move): void {
    const { page, numPages, options } = pager
    const shouldAnnounce = move && page !== announced && !/layout|autoplay/.test(move.source)
    announced = page
    if (!shouldAnnounce) return
    const say = (): void => {
      live.textContent = pageLabelOf(options, page, numPages)
    }
    // Nothing outside a modal is read out. A region that has moved needs a frame to be heard.
    const container = dialogAround(ancestorsOf(el).at(0)) ?? body()
    if (live.parentElement === container) return say()
    container?.append(live)
    delay.put(nextFrame(windowOf(el), say))
  }

  return combine(
    // Not before the root is measured, where it would force a layout of its own.
    pager.on('layout', () => live.isConnected || body()?.append(live)),
    pager.on('update', onUpdate),
    delay.clear,
    () => live.remove(),
  )
}
