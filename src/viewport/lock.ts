import type { Axis } from '../util/axis'
import { computedStyleOf, windowOf } from '../util/dom'
import type { Cleanup } from '../util/events'
import { createWriter } from '../util/writer'

const locked = /* @__PURE__ */ new WeakSet<Element>()

/** Whether an element looks unscrollable only because of `lockScrolling`. */
export const isLocked = (scroller: Element): boolean => locked.has(scroller)

/** Keeps the user from scrolling an element, which also ends a fling. Script can still scroll it. */
export function lockScrolling(scroller: HTMLElement, axis: Axis): Cleanup {
  const { body, documentElement, scrollingElement } = scroller.ownerDocument
  const isWindow = scroller === scrollingElement
  const outer = isWindow
    ? windowOf(scroller).innerWidth
    : scroller.offsetWidth - 2 * scroller.clientLeft
  const writer = createWriter()
  // Reserve the scrollbar's space, or hiding it would reflow the content.
  if (axis === 'Y' && outer - scroller.clientWidth > 1)
    writer.set(scroller, 'scrollbar-gutter', 'stable')
  const isSetByBody = isWindow && computedStyleOf(documentElement).overflowY === 'visible'
  writer.set(isSetByBody ? body : scroller, `overflow-${axis.toLowerCase()}`, 'hidden')
  locked.add(scroller)
  return () => {
    locked.delete(scroller)
    writer.restore()
  }
}
