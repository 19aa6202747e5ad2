// Wraps the items of a short loop around without adding to Cumulative Layout Shift (CLS).
//
// Changing `left` or `top` on an item in view counts as a layout shift, but a transform does not.
// So while the root scrolls, items are moved with `translate`. Once the root is at rest, the
// `translate` is swapped for the equivalent relative offset (see offsets.ts). The swap moves
// nothing on screen, so it does not count as a layout shift either.
import { createItemShift, type ItemShift } from '../../motion/item-shift'
import { viewportOf, writerOf } from '../../pager/root'
import type { InternalPager } from '../../pager/internal'
import { computedStyleOf } from '../../util/dom'
import { after, combine, createCleanupSlot, type Cleanup } from '../../util/events'
import { getOrCreate } from '../../util/shared'
import { skipTransitions } from '../../util/transitions'
import type { Offsets, LoopOffset } from './offsets'

/** How long to wait, in ms, to be sure that a style change has been painted. */
const PAINTED_MS = 50

export interface TransformOffsets {
  /** Translates the nodes to these loop counts. Call it in every frame in which the root moves. */
  show(loopOffsets: LoopOffset[]): void
  clear: Cleanup
}

/** Every style write goes through `unobserved`, so that it is not mirrored to the copies. */
export function createTransformOffsets(
  pager: InternalPager,
  offsets: Offsets,
  unobserved: (write: Cleanup) => void,
): TransformOffsets {
  const translated = new Map<HTMLElement, { loopCount: number; shift: ItemShift }>()
  const pendingSwap = createCleanupSlot()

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

  /**
   * Replaces the translations with relative offsets. Chromium only recognises that the two cancel
   * out if the `translate` comes from a style rather than an animation, and if nothing scrolls at
   * the same time. So wait for rest, turn the animation into an inline style, and swap after a
   * paint.
   */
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
      // Restore the current offset of any node whose `style` attribute a framework has replaced.
      offsets.set(loopOffsets.map(([node]) => [node, offsets.loopCountOf(node)]))
      for (const [node, loopCount] of loopOffsets)
        if (translated.has(node) || loopCount !== offsets.loopCountOf(node))
          getOrCreate(translated, node, () => ({ loopCount, shift: createItemShift() })).loopCount =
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
