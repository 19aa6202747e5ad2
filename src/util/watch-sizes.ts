import { supports, windowOf } from './dom'
import { noop, type Cleanup } from './events'

/** Calls `listener` with the content box of a resized element, initially and after each resize. */
export function watchSizes(nodes: Element[], listener: (size: DOMRectReadOnly) => void): Cleanup {
  const view = windowOf(nodes[0])
  // jsdom has no ResizeObserver.
  if (!supports(view, 'ResizeObserver')) return noop
  const observer = new view.ResizeObserver((entries) =>
    listener(entries[entries.length - 1].contentRect),
  )
  for (const node of nodes) observer.observe(node)
  return () => observer.disconnect()
}
