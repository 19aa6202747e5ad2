import { supports, windowOf } from './dom'
import { noop, type Cleanup } from './events'

/**
 * Calls `listener` when an element enters or leaves the viewport. `share` is the fraction of the
 * element that must be visible.
 */
export function watchVisibility(
  el: Element,
  listener: (isSeen: boolean) => void,
  share = 0,
): Cleanup {
  const view = windowOf(el)
  // jsdom has no IntersectionObserver.
  if (!supports(view, 'IntersectionObserver')) return noop
  const onIntersection = (entries: IntersectionObserverEntry[]): void => {
    const { isIntersecting, intersectionRatio } = entries[entries.length - 1]
    listener(share ? intersectionRatio >= share : isIntersecting)
  }
  const observer = new view.IntersectionObserver(onIntersection, { threshold: share })
  observer.observe(el)
  return () => observer.disconnect()
}
