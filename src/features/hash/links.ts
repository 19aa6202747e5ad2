// Helpers that read link clicks and URL hashes.
import { matches, type View } from '../../util/dom'
import { listen, pathOf, type Cleanup } from '../../util/events'

export const withoutHash = (url: string): string => url.split('#')[0]

/** The URL that a click opens in this window, or an empty string if there is none. */
export function urlOfClick(event: MouseEvent): string {
  const link = pathOf(event).find((node): node is HTMLAnchorElement => matches(node, 'a[href]'))
  const opensHere =
    !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) &&
    link?.target !== '_blank'
  return opensHere && typeof link?.href === 'string' ? link.href : ''
}

/** Calls `onId` for each click on a same-document link, before the browser jumps to its target. */
export const watchAnchors = (view: View, onId: (id: string) => void): Cleanup =>
  listen(view, 'click', (event) => {
    if (event.defaultPrevented) return
    const url = urlOfClick(event)
    const base = withoutHash(url)
    if (base === withoutHash(view.location.href)) onId(idIn(url.slice(base.length)))
  })

/** The decoded id in a URL hash. A hash with malformed escapes is returned undecoded. */
export function idIn(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1))
  } catch {
    return hash.slice(1)
  }
}
