import { connectScrollbar } from '../features/scrollbar/scrollbar'
import type { InternalBehaviour, InternalPager } from '../pager/internal'
import { combine, type Cleanup } from '../util/events'

/** Connects a track, and gives it a thumb unless it has a child element to use as one. */
function connectTrack(pager: InternalPager, track: HTMLElement): Cleanup {
  const given = track.firstElementChild as HTMLElement | null
  const thumb = given ?? track.appendChild(track.ownerDocument.createElement('div'))
  return combine(connectScrollbar(pager, track, thumb), () => given ?? thumb.remove())
}

/** Makes each `data-paginator-scrollbar` element of a paginator work as its scrollbar. */
export const scrollbars: InternalBehaviour = (pager) => {
  const connected = new Map<HTMLElement, Cleanup>()

  function sync(controls: HTMLElement[]): void {
    const tracks = controls.filter((control) => control.hasAttribute('data-paginator-scrollbar'))
    for (const [track, disconnect] of connected) {
      if (tracks.includes(track)) continue
      connected.delete(track)
      disconnect()
    }
    for (const track of tracks)
      if (!connected.has(track)) connected.set(track, connectTrack(pager, track))
  }

  return combine(
    // A scrollbar inside the root is not a page, even before it has been styled.
    pager.on('plan', (plan) => plan.excluded.push('[data-paginator-scrollbar]')),
    pager.on('controls', sync),
    () => sync([]),
  )
}
