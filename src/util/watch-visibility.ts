import { supports, windowOf } from './dom'
import { noop, type Cleanup } from './events'

/** Tells whether an element shows in the window, by at least a share of it, each time that changes. */
export function watchVisibility(
  el: Element,
  listener: (isSeen: boolean) => void,
  share = 0,
): Cleanup {
  const view = windowOf(el)
  // A test's DOM has none.
  if (!supports(view, 'IntersectionObserver')) return noop
  const tell = (entries: IntersectionObserverEntry[]): void => {
    const { isIntersecting, intersectionRatio } = entries[entries.length - 1]
    listener(share ? intersectionRatio >= share : isIntersecting)
  }
  const observer = new view.IntersectionObserver(tell, { threshold: share })
  observer.observe(el)
  return () => observer.disconnect()
}
