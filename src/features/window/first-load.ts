// Tells the scroll position of a document that has just loaded from one that a router's previous
// route has left behind.
import type { InternalPager } from '../../pager/internal'
import { supports, windowOf } from '../../util/dom'

const withSections = /* @__PURE__ */ new WeakSet<Document>()

/** Whether the browser has scrolled, or is about to: to the URL's hash, or back after a reload. */
export function readFirstLoad({ el }: Pick<InternalPager, 'el'>): { hasShownUrl: boolean } {
  const { document, performance, location, history, scrollY } = windowOf(el)
  const load = supports(performance, 'getEntriesByType')
    ? (performance.getEntriesByType('navigation').at(0) as PerformanceNavigationTiming | undefined)
    : undefined
  const isFirstLoad = load?.name === location.href && !withSections.has(document)
  withSections.add(document)
  if (!isFirstLoad) return { hasShownUrl: false }
  // WebKit restores the position only once the document has loaded.
  const willRestore =
    load.type !== 'navigate' &&
    document.readyState !== 'complete' &&
    history.scrollRestoration === 'auto'
  return { hasShownUrl: scrollY > 0 || willRestore }
}
