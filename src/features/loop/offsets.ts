// Sets items and their copies off from their places in the flow, by whole laps.
import { edgeOf } from '../../layout/scroller'
import { writerOf } from '../../pager/root'
import type { InternalPager } from '../../pager/internal'
import { computedStyleOf, propertyOf } from '../../util/dom'
import { hasTransition, skipTransitions } from '../../util/transitions'

/** A node, and the laps by which it is set off. */
export type LoopOffset = [HTMLElement, number]

const OFFSET_PROPERTIES = /^(left|top|inset)/

export interface Offsets {
  /** Notes where a copy lies in the flow. It is set off from its item's place. */
  addCopy(copy: HTMLElement, item: HTMLElement): void
  /** Sets nodes off by relative position. `areSliding` saves a look at their styles. */
  set(loopOffsets: LoopOffset[], haveTransitions?: boolean): void
  loopCountOf(node: HTMLElement): number
  /** Writes them all again. */
  reapply(): void
  clear(): void
}

/** `unobserved` runs each write. */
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

  /** With null, takes a node back to its place in the flow. */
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
      // By way of `auto`, to and from which even `transition: all` does not animate.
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
