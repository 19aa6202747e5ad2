// A new position in view counts as a layout shift. A transform does not, and nor does the position
// that takes its place once the root rests.
import { createItemShift, type ItemShift } from '../../motion/item-shift'
import { viewportOf, writerOf } from '../../pager/root'
import type { InternalPager } from '../../pager/internal'
import { computedStyleOf } from '../../util/dom'
import { after, combine, createSlot, type Cleanup } from '../../util/events'
import { entryOf } from '../../util/shared'
import { skipTransitions } from '../../util/transitions'
import type { Offsets, LoopOffset } from './offsets'

/** A change has surely been painted after this long. */
const PAINTED_MS = 50

export interface TransformOffsets {
  /** Shows nodes at these laps. Call it in each frame that moves. */
  show(loopOffsets: LoopOffset[]): void
  clear: Cleanup
}

/** `unobserved` runs each write. */
export function createTransformOffsets(
  pager: InternalPager,
  offsets: Offsets,
  unobserved: (write: Cleanup) => void,
): TransformOffsets {
  const translated = new Map<HTMLElement, { loopCount: number; shift: ItemShift }>()
  const pendingSwap = createSlot()

  function writeTranslates(valueOf: (node: HTMLElement) => string | false): void {
    const values = [...translated.keys()].map((node) => [node, valueOf(node)] as const)
    for (const { shift } of translated.values()) shift.release()
    unobserved(() =>
      values.forEach(([node, value]) => writerOf(pager).set(node, 'translate', value)),
    )
    skipTransitions(pager.el, new Set(translated.keys()), /^translate/)
  }

  function clear(): void {
    pendingSwap.clear()
    for (const { shift } of translated.values()) shift.release()
    translated.clear()
  }

  /** Chromium sees through the swap only for a style, not for an animation, and not along with a scroll. */
  function swapForOffsets(): void {
    if (pager.isScrolling || viewportOf(pager).state() !== 'resting') return
    writeTranslates((node) => computedStyleOf(node).translate)
    const finish = (): void => {
      offsets.set([...translated].map(([node, { loopCount }]) => [node, loopCount]))
      clear()
    }
    pendingSwap.put(combine(after(PAINTED_MS, finish), () => writeTranslates(() => false)))
  }

  return {
    show(loopOffsets) {
      pendingSwap.clear()
      // Those that a framework has wiped get their position back.
      offsets.set(loopOffsets.map(([node]) => [node, offsets.loopCountOf(node)]))
      for (const [node, loopCount] of loopOffsets)
        if (translated.has(node) || loopCount !== offsets.loopCountOf(node))
          entryOf(translated, node, () => ({ loopCount, shift: createItemShift() })).loopCount =
            loopCount
      const { loopLength, directionSign } = pager.layout
      for (const [node, { loopCount, shift }] of translated)
        shift.to(
          [node],
          pager.axis,
          (loopCount - offsets.loopCountOf(node)) * loopLength * directionSign,
        )
      if (translated.size) pendingSwap.put(after(PAINTED_MS, swapForOffsets))
    },
    clear,
  }
}
