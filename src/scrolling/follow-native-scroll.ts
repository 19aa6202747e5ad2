import { ROUNDING_PX } from '../layout/geometry'
import { hasSameSizes } from '../layout/measure'
import { rangeOf } from '../layout/scroller'
import { viewportOf } from '../pager/root'
import type { InternalBehaviour } from '../pager/internal'
import { windowOf } from '../util/dom'
import { combine, createCleanupSlot, listen } from '../util/events'
import { findRevealed, isOnPage } from './find-revealed'
import { JUMP_PX, whenSettled } from './native-scroll'
import { followsNativeScroll, watchPress } from './pointer-press'

/**
 * Updates the page when the browser scrolls the root: by touch, the scrollbar, an anchor link or
 * find-in-page.
 */
export const followNativeScroll: InternalBehaviour = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const press = watchPress(pager, wait)
  const settling = createCleanupSlot()
  // The position at which the root last came to rest.
  let restPosition = 0

  const isOurs = (): boolean => viewport.state() === 'animating' || viewport.state() === 'held'

  function revealedAt(position: number): number | undefined {
    const { settings } = pager
    if (
      press.causedScroll() ||
      isOnPage(pager, position) ||
      settings.isFree ||
      !settings.mayPaginate
    )
      return undefined
    return findRevealed(pager, position, position - viewport.destination())
  }

  function settle(): void {
    if (press.isDown()) return
    if (viewport.state() === 'native') {
      const position = viewport.position()
      const page = revealedAt(position) ?? pager.layout.pageAt(position)
      const move = {
        source: 'scroll',
        landingDistance: 0,
        reveals: press.causedScroll() || !isOnPage(pager, position),
      }
      pager.request(pager.settings.mayPaginate ? page : pager.page, move)
    } else if (followsNativeScroll(pager)) viewport.setSnapping(false)
    press.forgetScroll()
  }

  function wait(): void {
    settling.put(whenSettled(windowOf(el), settle))
  }

  function onScroll(): void {
    if (isOurs() || !followsNativeScroll(pager)) return
    const expected = viewport.lastPosition()
    // Safari reports rubber-band overscroll as a position beyond the end.
    const position = Math.min(viewport.position(), rangeOf(el, pager.axis) || Infinity)
    const isStarting = viewport.state() !== 'native'
    const distance = Math.min(Math.abs(position - restPosition), Math.abs(position - expected))
    if (isStarting) {
      if (distance <= ROUNDING_PX) return
      // The browser has clamped the position to a new size, which is about to be measured.
      if (!hasSameSizes(el, pager.axis, pager.layout)) return pager.remeasure()
      if (press.isSelecting() && !pager.settings.isFree) return viewport.shift(0)
      const scroll = { travel: position - expected, isTaken: false }
      if (!press.causedScroll()) pager.emit('scroll', scroll)
      if (scroll.isTaken) return
    }

    viewport.yieldToBrowser()
    const revealed = isStarting && distance > JUMP_PX ? revealedAt(position) : undefined
    // The scroll event comes before the paint, so the half-way position is never seen.
    if (revealed !== undefined)
      pager.request(revealed, { source: 'scroll', immediate: true, reveals: true })
    wait()
  }

  return combine(
    listen(el, 'scroll', onScroll),
    pager.on('layout', () => (restPosition = Infinity)),
    pager.on('rest', () => (restPosition = viewport.restedAt())),
    settling.clear,
    press.stop,
  )
}
