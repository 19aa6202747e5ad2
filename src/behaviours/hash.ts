import { pagerOf } from '../pager/pager'
import type { Behaviour, Pager } from '../pager/types'
import { all, listen } from '../util/events'
import { currentItemOf, indexAround } from '../pager/items'

export interface HashOptions {
  /** Keeps the page's `id` in the URL. `push` adds a history entry for each page. Default: off. */
  hash?: false | 'replace' | 'push'
}

/** The element that the URL names, if the hash is well formed. */
const findTarget = (): Element | null => {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)))
  } catch {
    return null
  }
}

/** The page of a paginator that holds the element in the URL; undefined if none does. */
const linkedPageOf = (pager?: Pager): number | undefined =>
  pager?.layout?.pages[indexAround(pager, findTarget())]

/** Ties the page to the URL hash: deep links, anchors, Back and Forward. */
export const hash: Behaviour<HashOptions> = (pager) => {
  let startPage: number
  let writtenPage: number
  // The linked page may arrive later than the paginator does.
  let isWaiting = !!location.hash

  const reveal = (immediate?: boolean): void => {
    if (!pager.options.hash) return
    if (linkedPageOf(pager)! >= 0) {
      // Custom elements inside this one may start a moment after it.
      if (isWaiting) queueMicrotask(() => reveal(true))
      isWaiting = false
      for (let node = findTarget(); node; node = node.parentElement) {
        const page = linkedPageOf(pagerOf(node))
        if (page! >= 0) pagerOf(node)!.request(page!, { source: 'hash', immediate })
      }
    }
    // Back has reached the entry from before the first page turn.
    else if (!location.hash && !immediate) pager.request(startPage, { source: 'hash' })
  }

  return all(
    // Any change of the hash fires `popstate`, and before the browser jumps to an anchor.
    listen(window, 'popstate', () => reveal()),
    pager.on('update', (move) => {
      const { page, options } = pager
      const hasTurned = move && page !== writtenPage && !/hash|layout/.test(move.source)
      startPage ??= page
      writtenPage = page
      if (!hasTurned) return isWaiting && reveal(true)

      isWaiting = false
      const id = currentItemOf(pager)?.id
      const url = location.href.split('#')[0] + (id ? `#${encodeURIComponent(id)}` : '')
      if (options.hash && linkedPageOf(pager) !== page && url !== location.href) {
        history[options.hash === 'push' ? 'pushState' : 'replaceState'](history.state, '', url)
      }
    }),
  )
}
