// Moves the content to follow a scrollbar's thumb, and lands on a page when the thumb is released.
import { viewportOf } from '../../pager/root'
import type { InternalPager } from '../../pager/internal'
import { positionAt } from './extent'

export interface Scrub {
  moveTo(place: number): void
  /** Lets go of the content, which then goes to the nearest page. */
  end(): void
}

/** Requests the page at a place on the track. A root that does not snap goes to the exact place. */
export function goToPlace(pager: InternalPager, place: number): void {
  const from = viewportOf(pager).position()
  const position = positionAt(pager, place, from)
  const page = pager.layout.pageAt(position)
  // A virtual list cannot measure the distance to a page that it has not mounted.
  const landingDistance = pager.layout.isMounted(page) ? position - from : undefined
  pager.request(page, { source: 'control', landingDistance })
}

export function beginScrub(pager: InternalPager): Scrub {
  const hold = viewportOf(pager).grab()
  let current: number | undefined
  pager.emit('grab')

  function follow(): void {
    if (current === undefined) return
    const position = positionAt(pager, current, hold.position())
    const page = pager.layout.pageAt(position)
    // A virtual list mounts the pages around this one, and the update after that follows again.
    pager.emit('preview', page)
    if (pager.layout.isMounted(page)) hold.moveTo(position)
  }
  const stopFollowing = pager.on('update', follow)

  return {
    moveTo(place) {
      current = place
      follow()
    },
    end() {
      stopFollowing()
      hold.release()
      if (pager.running) goToPlace(pager, current ?? 0)
    },
  }
}
