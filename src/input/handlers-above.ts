// Detects whether an event was changed (stopped, or its pointer captured) by a handler inside the
// root or by one on an ancestor. Inside, it means that a widget is handling the event. On an
// ancestor, such as a drawer, it does not. The site's handlers may run after our listener on the
// root, so the event has to be watched as it bubbles.
import type { InternalPager } from '../pager/internal'
import { combine, whenAt, type Cleanup } from '../util/events'

/** React runs all handlers at its container, whether they are inside the root or above it. */
const isReactContainer = (node: EventTarget): boolean =>
  Object.keys(node).some((key) => key.startsWith('_reactListening'))

/**
 * Calls `onAbove` if a handler on an ancestor of the root makes `test` true. Call this function
 * from a listener on the root.
 */
export function whenCausedAbove(
  pager: InternalPager,
  event: Event,
  test: () => boolean,
  onAbove: () => void,
): Cleanup {
  let isDecided = test()
  let hasBubbled = false

  function onBubble(bubbled: Event): void {
    hasBubbled ||= bubbled === event
    isDecided ||= test()
  }

  function check(node: EventTarget): void {
    if (isDecided || !test()) return
    isDecided = true
    const wasStoppedInside = pager.isInReact && !hasBubbled && isReactContainer(node)
    if (!wasStoppedInside) onAbove()
  }

  const path = event.composedPath()
  const above = path.slice(path.indexOf(pager.el) + 1)
  return combine(
    pager.on('bubble', onBubble),
    ...above.map((node) => whenAt(node, event, () => check(node))),
  )
}
