import { notify } from '../util/callbacks'
import type { InternalPager } from './internal'
import type { Move } from './types'

/** A click on a link requests its page again when the URL changes and when the browser jumps. */
const SAME_LINK_MS = 600

/** Returns a function that reports a request that `canPaginate` has refused, once per gesture. */
export function createRefusalReporter(pager: InternalPager): (page: number, move: Move) => void {
  let lastLink: { page: number; time: number } | undefined

  return (page, { source, reveals, landingDistance }) => {
    const time = Date.now()
    const mayBeFromLink = reveals === true || landingDistance === 0
    if (mayBeFromLink && lastLink?.page === page && time - lastLink.time < SAME_LINK_MS) return
    lastLink = reveals ? { page, time } : undefined
    pager.emit('refuse', { page, source })
    notify(pager.options.onRefuse, page, pager.el, { source, currentPage: pager.page })
  }
}
