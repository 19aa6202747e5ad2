// Moves a loop's items and their copies by whole loop lengths, using `position: relative` with
// `left` or `top`. loop.ts explains the technique and its terms.
import { edgeOf } from '../../layout/scroller'
import { writerOf } from '../../pager/root'
import type { InternalPager } from '../../pager/internal'
import { computedStyleOf, propertyOf } from '../../util/dom'
import { hasTransition, skipTransitions } from '../../util/transitions'

/** An item or a copy, and the number of loop lengths by which to move it. */
export type LoopOffset = [HTMLElement, number]

const OFFSET_PROPERTIES = /^(left|top|inset)/

export interface Offsets {
  /**
   * Records how far a copy is from its item in normal flow. That distance is subtracted from the
   * copy's offset, so that the loop counts of both are measured from the item's position.
   */
  addCopy(copy: HTMLElement, item: HTMLElement): void
  /** Moves the nodes. Pass `haveTransitions`, if known, to avoid reading their computed styles. */
  set(loopOffsets: LoopOffset[], haveTransitions?: boolean): void
  loopCountOf(node: HTMLElement): number
  /** Writes every offset again, for when the app may have overwritten the inline styles. */
  reapply(): void
  clear(): void
}

/** Every style write goes through `unobserved`, so that it is not mirrored to the copies. */
export function createOffsets(
  pager: InternalPager,
  unobserved: (write: () => void) => void,
): Offsets {
  const { el } = pager
  const writer = writerOf(pager)
  const loopCounts = new Map<HTMLElement, number>()
  const distancesFromItem = new WeakMap<HTMLElement, Record<'left' | 'top', number>>()

  const toPixels = (loopCount: number): number =>
    loopCount * pager.layout.loopLength * pager.layout.directionSign

  /** A `loopCount` of null removes the node's offset along the axis. */
  function writeOffset(node: HTMLElement, loopCount: number | null): void {
    const [side, cross] =
      pager.axis === 'X' ? (['left', 'top'] as const) : (['top', 'left'] as const)
    const distance = distancesFromItem.get(node)
    const offset = loopCount === null ? '' : `${toPixels(loopCount) - (distance?.[side] ?? 0)}px`
    if (distance) {
      const style = { position: 'relative', [side]: offset, [cross]: `${-distance[cross]}px` }
      Object.assign(propertyOf(node, 'style'), style)
    } else {
      writer.set(node, 'position', 'relative')
      writer.set(node, side, offset)
    }
  }

  function write(loopOffsets: LoopOffset[], haveTransitions?: boolean): void {
    if (!loopOffsets.length) return
    const moved = loopOffsets.map(([node]) => node)
    const withTransitions = new Set(
      moved.filter((node) => haveTransitions ?? hasTransition(computedStyleOf(node))),
    )
    unobserved(() => {
      // Reset to `auto` first: even `transition: all` does not animate to or from `auto`.
      for (const node of moved) if (loopCounts.has(node)) writeOffset(node, null)
      skipTransitions(el, withTransitions, OFFSET_PROPERTIES)
      for (const [node, loopCount] of loopOffsets) {
        loopCounts.set(node, loopCount)
        writeOffset(node, loopCount)
      }
      skipTransitions(el, withTransitions, OFFSET_PROPERTIES)
    })
  }

  /** A framework may have replaced the whole `style` attribute. */
  const hasLostStyle = (node: HTMLElement): boolean => !propertyOf(node, 'style').position

  return {
    addCopy(copy, item) {
      const along = (side: 'Left' | 'Top'): number => edgeOf(copy, side) - edgeOf(item, side)
      distancesFromItem.set(copy, { left: along('Left'), top: along('Top') })
    },
    set(loopOffsets, haveTransitions) {
      write(
        loopOffsets.filter(
          ([node, loopCount]) => loopCounts.get(node) !== loopCount || hasLostStyle(node),
        ),
        haveTransitions,
      )
    },
    loopCountOf: (node) => loopCounts.get(node) ?? 0,
    reapply: () => write([...loopCounts]),
    clear() {
      const items = new Set([...loopCounts.keys()].filter((node) => !distancesFromItem.has(node)))
      for (const item of items)
        for (const name of ['position', 'left', 'top']) writer.set(item, name, false)
      skipTransitions(el, items, OFFSET_PROPERTIES)
      loopCounts.clear()
    },
  }
}
