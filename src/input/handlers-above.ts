// The page's handlers run after our listener on the root. What they do to an event means something
// else if they are inside the root (a widget keeps it) than if they are above it (a drawer, say).
import type { InternalPager } from '../pager/internal'
import { combine, whenAt, type Cleanup } from '../util/events'

/** React runs all of its handlers at its container, those inside the root as well as those above. */
const isReactContainer = (node: EventTarget): boolean =>
  Object.keys(node).some((key) => key.startsWith('_reactListening'))

/** Calls `onAbove` if a handler above the root makes `test` true. Call it from a listener on the root. */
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
