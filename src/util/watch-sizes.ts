import { supports, windowOf } from './dom'
import { noop, type Cleanup } from './events'

/** Tells the size of each element's content, at first and on each change. */
export function watchSizes(nodes: Element[], listener: (size: DOMRectReadOnly) => void): Cleanup {
  const view = windowOf(nodes[0])
  // A test's DOM has none.
  if (!supports(view, 'ResizeObserver')) return noop
  const observer = new view.ResizeObserver((entries) =>
    listener(entries[entries.length - 1].contentRect),
  )
  for (const node of nodes) observer.observe(node)
  return () => observer.disconnect()
}
