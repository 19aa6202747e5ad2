import { matches, type View } from '../../util/dom'
import { listen, pathOf, type Cleanup } from '../../util/events'

export const withoutHash = (url: string): string => url.split('#')[0]

/** The URL that a click opens in this window; empty if there is none. */
export function urlOfClick(event: MouseEvent): string {
  const link = pathOf(event).find((node): node is HTMLAnchorElement => matches(node, 'a[href]'))
  const opensHere =
    !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) &&
    link?.target !== '_blank'
  return opensHere && typeof link?.href === 'string' ? link.href : ''
}

/** Tells of each click on a link within the document, just before the browser jumps to its target. */
export const watchAnchors = (view: View, onId: (id: string) => void): Cleanup =>
  listen(view, 'click', (event) => {
    const url = urlOfClick(event)
    const base = withoutHash(url)
    if (!event.defaultPrevented && base === withoutHash(view.location.href))
      onId(idIn(url.slice(base.length)))
  })

/** The id that a URL's hash names. One that is malformed stands as it is. */
export function idIn(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1))
  } catch {
    return hash.slice(1)
  }
}
