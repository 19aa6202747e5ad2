// A new position in view counts as a layout shift. A transform does not, and nor does the position
// that takes its place once the root rests.
import { createItemShift, type ItemShift } from '../../motion/item-shift'
import { viewportOf, writerOf } from '../../pager/root'
import type { InternalPager } from '../../pager/internal'
import { computedStyleOf } from '../../util/dom'
import { after, combine, createSlot, type Cleanup } from '../../util/events'
import { entryOf } from '../../util/shared'
import { skipTransitions } from '../../util/transitions'
import type { Offsets, Placing } from './offsets'

/** A change has surely been painted after this long. */
const PAINTED_MS = 50

export interface Hops {
  /** Shows nodes at these laps. Call it in each frame that moves. */
  show(placings: Placing[]): void
  clear: Cleanup
}

/** `unobserved` runs each write. */
export function createHops(
  pager: InternalPager,
  offsets: Offsets,
  unobserved: (write: Cleanup) => void,
): Hops {
  const hops = new Map<HTMLElement, { loopCount: number; nudge: ItemShift }>()
  const landing = createSlot()

  function writeTranslates(valueOf: (node: HTMLElement) => string | false): void {
    const values = [...hops.keys()].map((node) => [node, valueOf(node)] as const)
    for (const { nudge } of hops.values()) nudge.release()
    unobserved(() =>
      values.forEach(([node, value]) => writerOf(pager).set(node, 'translate', value)),
    )
    skipTransitions(pager.el, new Set(hops.keys()), /^translate/)
  }

  function clear(): void {
    landing.clear()
    for (const { nudge } of hops.values()) nudge.release()
    hops.clear()
  }

  /** Chromium sees through the swap only for a style, not for an animation, and not along with a scroll. */
  function land(): void {
    if (pager.isScrolling || viewportOf(pager).state() !== 'resting') return
    writeTranslates((node) => computedStyleOf(node).translate)
    const finish = (): void => {
      offsets.set([...hops].map(([node, { loopCount }]) => [node, loopCount]))
      clear()
    }
    landing.put(combine(after(PAINTED_MS, finish), () => writeTranslates(() => false)))
  }

  return {
    show(placings) {
      landing.clear()
      // Those that a framework has wiped get their position back.
      offsets.set(placings.map(([node]) => [node, offsets.loopCountOf(node)]))
      for (const [node, loopCount] of placings)
        if (hops.has(node) || loopCount !== offsets.loopCountOf(node))
          entryOf(hops, node, () => ({ loopCount, nudge: createItemShift() })).loopCount = loopCount
      const { loopLength, directionSign } = pager.layout
      for (const [node, { loopCount, nudge }] of hops)
        nudge.to(
          [node],
          pager.axis,
          (loopCount - offsets.loopCountOf(node)) * loopLength * directionSign,
        )
      if (hops.size) landing.put(after(PAINTED_MS, land))
    },
    clear,
  }
}
