// A test's DOM has neither of these observers. There, nothing is ever told.
import { supports, windowOf } from './dom'
import { noop, type Cleanup } from './events'

/** Tells whether an element shows in the window, by at least a share of it, each time that changes. */
export function watchSight(el: Element, listener: (isSeen: boolean) => void, share = 0): Cleanup {
  const view = windowOf(el)
  if (!supports(view, 'IntersectionObserver')) return noop
  const tell = (entries: IntersectionObserverEntry[]): void => {
    const { isIntersecting, intersectionRatio } = entries[entries.length - 1]
    listener(share ? intersectionRatio >= share : isIntersecting)
  }
  const observer = new view.IntersectionObserver(tell, { threshold: share })
  observer.observe(el)
  return () => observer.disconnect()
}

/** Tells the size of each element's content, at first and on each change. */
export function watchSizes(nodes: Element[], listener: (size: DOMRectReadOnly) => void): Cleanup {
  const view = windowOf(nodes[0])
  if (!supports(view, 'ResizeObserver')) return noop
  const observer = new view.ResizeObserver((entries) =>
    listener(entries[entries.length - 1].contentRect),
  )
  for (const node of nodes) observer.observe(node)
  return () => observer.disconnect()
}
