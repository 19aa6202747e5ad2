// Implements `loop="infinite"`: the visitor can scroll for ever in either direction, and the first
// item follows the last. The root (the scroll container) still scrolls natively, and the items are
// never reordered in the DOM.
//
// Three terms:
// - The loop length is the length of one full set of items, including the gap after the last.
// - The runway is a very long, empty scroll range that the root is given: `RUNWAY_PX` plus one loop
//   length on each side of its middle. A pseudo-element creates it (see loop.css).
// - An item's loop count is the number of whole loop lengths by which it is moved from its position
//   in normal flow.
//
// The technique:
// 1. The root starts in the middle of the runway, so there is room to scroll both ways.
// 2. In each frame of a scroll, every item near the view gets the loop count that brings it closest
//    to the view. With three 100px items and a 100px view, the loop length is 300px; at scroll
//    position 900, the first item has a loop count of 3, and so `left: 900px`. Items are moved with
//    `position: relative`, which leaves `transform` free for effects and for the app's CSS (see
//    offsets.ts).
// 3. If the root has drifted far from the middle of the runway, it jumps back by a whole number of
//    loop lengths when it comes to rest, or while it is held by a drag or a marquee. The content
//    looks the same there, so the jump is invisible and the runway never runs out.
//
// A loop with few items needs two more things:
// - If an item may have to wrap around while it is in or next to the view, it is moved with
//   `translate` until scrolling ends, to avoid a layout shift (see wrap-by-transform.ts).
// - If one item can be visible in two places at once, inert clones fill the other places (see
//   copies.ts).
import { indicesInView, ROUNDING_PX, RUNWAY_PX, shiftOf, wrap } from '../../layout/geometry'
import { sortContents } from '../../layout/items'
import { measure } from '../../layout/measure'
import { setScroll } from '../../layout/scroller'
import { checkLoop, declareOptions } from '../../pager/check'
import { onFrames, viewportOf, writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { childrenOf, windowOf } from '../../util/dom'
import { combine, createCleanupSlot, listen, PASSIVE_CAPTURE } from '../../util/events'
import { adoptStyles } from '../../util/styles'
import { hasEnv } from '../../util/warn'
import { createCopies } from './copies'
import { createTransformOffsets } from './wrap-by-transform'
import { createOffsets, type LoopOffset } from './offsets'
import css from './loop.css?inline'

/** The limit on copies. Items so small that they would need more leave part of the view empty. */
const MAX_COPIES = 400

/** The behaviour that handles `loop="infinite"`, as described at the top of this file. */
export const loop: InternalBehaviour = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const writer = writerOf(pager)
  const frameListener = createCleanupSlot()
  const copies = createCopies(el, () => offsets.reapply())
  const offsets = createOffsets(pager, copies.unobserved)
  const transformOffsets = createTransformOffsets(pager, offsets, copies.unobserved)
  // The pointer's distance from the start edge of the view, in pixels. Only tracked with copies.
  let pointerInView: number | undefined
  // How far past the first item the visitor scrolled the server-rendered HTML before we started. It
  // is undefined until measured, and only needed if that HTML has alignment spacers, because the
  // loop removes them and so moves the content.
  let scrolledBeforeStart =
    el.hasAttribute('data-snappy-spacers') && !pager.layout.view ? undefined : 0

  /** The loop counts that bring an item, and each of its copies, near the view at `position`. */
  function loopOffsetsOf(index: number, position: number): LoopOffset[] {
    const { layout } = pager
    const [item, box] = [layout.items[index], layout.boxes[index]]
    const itemCopies = copies.of(item)
    const middle = Math.round(shiftOf(layout, box, position) / layout.loopLength)
    if (!itemCopies.length) return [[item, middle]]
    const slots = Array.from(
      { length: itemCopies.length + 1 },
      (_, i) => middle + i - itemCopies.length / 2,
    )
    // Each slot is a loop count to fill. The real item takes the slot under the pointer, so that a
    // hover or a click never lands on an inert copy.
    const pointerPosition = position + (pointerInView ?? Infinity)
    const pointed = Math.floor((pointerPosition - box.start) / layout.loopLength)
    const isPointed =
      slots.includes(pointed) && pointerPosition - pointed * layout.loopLength <= box.end
    const itemSlot = isPointed ? pointed : middle
    const copySlots = slots.filter((slot) => slot !== itemSlot)
    return [[item, itemSlot], ...itemCopies.map((copy, i): LoopOffset => [copy, copySlots[i]])]
  }

  function positionItems(position: number): void {
    const { layout } = pager
    const { loopLength, view, longest } = layout
    if (!loopLength) return
    // Items far from the view stay where they are. Items at the destination are included, because
    // an effect may show them before the scroll gets there.
    const near = [
      ...indicesInView(layout, position, 2 * view),
      ...indicesInView(layout, viewport.destination()),
    ]
    const loopOffsets = [...new Set(near)].flatMap((i) => loopOffsetsOf(i, position))
    // In a loop this short, an item may be in or next to the view when it wraps around.
    const movesInView = loopLength < 2 * view + longest - ROUNDING_PX
    if (movesInView) transformOffsets.show(loopOffsets)
    else offsets.set(loopOffsets)
  }

  /**
   * Once the root is over halfway to an end of the runway, jumps back to the middle. The jump is a
   * whole number of loop lengths, so nothing is seen to move.
   */
  function recentre(): void {
    const { loopLength, range } = pager.layout
    const fromMiddle = viewport.lastPosition() - range / 2
    if (loopLength && Math.abs(fromMiddle) > loopLength / 2 + RUNWAY_PX / 2)
      viewport.shift(wrap(fromMiddle, loopLength) - fromMiddle)
  }

  function onFrame(position: number): void {
    positionItems(position)
    if (viewport.state() === 'held') recentre()
  }

  function clear(): void {
    frameListener.clear()
    transformOffsets.clear()
    copies.hide()
    offsets.clear()
  }

  /**
   * How far the root is scrolled past its first item. The scroll position alone does not say: with
   * `auto` item sizes the spacer is too large, so CSS snapping scrolls the root even if the visitor
   * has not.
   */
  function distanceFromFirstItem(): number {
    const position = viewport.position()
    const first = position ? sortContents(childrenOf(el), []).items.slice(0, 1) : []
    const track = first.length ? measure(el, pager.axis, first, false) : undefined
    return track ? Math.max(0, position - track.offsets[0]) : 0
  }

  /** Removes the offsets and copies, so that the items are measured in normal flow. */
  function beforeMeasure(): void {
    const isInfinite = pager.settings.loop === 'infinite'
    clear()
    // Adding a style sheet restyles the whole document, so do it before the first layout read.
    if (isInfinite) adoptStyles(el, css)
    else writer.set(el, 'data-snappy-runway', false)
    scrolledBeforeStart ??= isInfinite ? distanceFromFirstItem() : 0
    // This attribute turns off the alignment spacers, which a loop does not need as it has no ends.
    writer.set(el, 'data-snappy-ring', isInfinite && el.hasAttribute('data-snappy-spacers'))
  }

  /** Creates the runway and the copies for a new layout, and moves the items onto the runway. */
  function afterLayout(): void {
    const { layout } = pager
    const { items, longest, loopLength, view, range, directionSign } = layout
    // Copies are needed only if one item can be visible in two places at once.
    const isShort = loopLength > 0 && longest + view > loopLength + ROUNDING_PX
    const eachSide = isShort
      ? Math.min(Math.ceil(view / loopLength), Math.floor(MAX_COPIES / 2 / items.length) || 1)
      : 0
    copies.show(items, 2 * eachSide)
    writer.set(el, 'data-snappy-runway', loopLength > 0)
    if (!loopLength) return

    writer.set(
      el,
      '--snappy-own-runway',
      pager.axis === 'X' ? `${range * directionSign}px` : `0 ${range}px`,
    )
    for (const item of isShort ? items : [])
      for (const copy of copies.of(item)) offsets.addCopy(copy, item)
    // Move every item to the middle of the runway, and not only those near the view, so that the
    // browser can scroll to any of them, for example when Tab focuses one.
    const middle = layout.offsetOf(0, range / 2)
    const haveTransitions = layout.boxes.some((box) => box.hasTransition)
    offsets.set(
      layout.order.flatMap((i) => loopOffsetsOf(i, middle)),
      haveTransitions,
    )
    if (scrolledBeforeStart) viewport.shift(middle + scrolledBeforeStart - viewport.destination())
    scrolledBeforeStart = 0
    frameListener.put(onFrames(pager, onFrame))
  }

  /**
   * Before the document unloads, scrolls to where the current page would be without the runway.
   * Firefox restores the scroll position after a reload, at a time when there is no runway yet.
   */
  function scrollToUnloopedPosition(): void {
    const { layout, page, axis } = pager
    const first = layout.offsetOf(0, viewport.destination())
    if (layout.loopLength)
      setScroll(el, axis, (layout.offsetOf(page, first, 1) - first) * layout.directionSign)
  }

  /** Tracks the pointer, so that `loopOffsetsOf` can keep the real item under it. */
  function onPointer(event: PointerEvent): void {
    const { items, directionSign, view } = pager.layout
    if (!items.length || !copies.of(items[0]).length) return
    const { left, top } = el.getBoundingClientRect()
    const along =
      pager.axis === 'X' ? event.clientX - left - el.clientLeft : event.clientY - top - el.clientTop
    const fromStart = directionSign < 0 ? view - along : along
    // For touch, `pointerleave` fires before `click`, so keep the position for the click.
    pointerInView =
      event.type === 'pointerleave' && event.pointerType !== 'touch' ? undefined : fromStart
    positionItems(viewport.position())
  }

  if (hasEnv && process.env.NODE_ENV !== 'production') declareOptions(pager, { loop: checkLoop })
  return combine(
    pager.on('plan', (plan) => {
      plan.repeats = pager.settings.loop === 'infinite'
      // HTML that was cloned or cached may contain the copies of an earlier loop. They are not
      // items.
      plan.excluded.push('[data-snappy-copy]')
    }),
    pager.on('measure', beforeMeasure),
    pager.on('layout', afterLayout),
    pager.on('rest', recentre),
    listen(windowOf(el), 'pagehide', scrollToUnloopedPosition),
    listen(windowOf(el), 'pageshow', ({ persisted }) => persisted && viewport.shift(0)),
    listen(el, ['pointermove', 'pointerdown', 'pointerleave'], onPointer, PASSIVE_CAPTURE),
    clear,
  )
}
