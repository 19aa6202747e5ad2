import { indicesInView, ROUNDING_PX, RUNWAY_PX, shiftOf, wrap } from '../../layout/geometry'
import { sortContents } from '../../layout/items'
import { measure } from '../../layout/measure'
import { setScroll } from '../../layout/scroller'
import { checkLoop, declareOptions } from '../../pager/check'
import { onFrames } from '../../pager/frames'
import { viewportOf, writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { childrenOf, windowOf } from '../../util/dom'
import { combine, createSlot, listen, PASSIVE_CAPTURE } from '../../util/events'
import { adoptStyles } from '../../util/styles'
import { hasEnv } from '../../util/warn'
import { createCopies } from './copies'
import { createTransformOffsets } from './wrap-by-transform'
import { createOffsets, type LoopOffset } from './offsets'
import css from './loop.css?inline'

/** Items so small that they would need more copies than this leave part of the view empty. */
const MAX_COPIES = 400

/**
 * Serves `loop="infinite"`. The root gets a long runway, and each item is set off by whole laps to
 * wherever the view is. That is done by relative position, so its transforms stay its own.
 */
export const loop: InternalBehaviour = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const writer = writerOf(pager)
  const frameListener = createSlot()
  const copies = createCopies(el, () => offsets.reapply())
  const offsets = createOffsets(pager, copies.unobserved)
  const transformOffsets = createTransformOffsets(pager, offsets, copies.unobserved)
  // How far into the view the pointer is.
  let pointerInView: number | undefined
  // How far the visitor has scrolled the server's HTML, if that has a spacer, which a ring drops.
  let scrolledBeforeStart =
    el.hasAttribute('data-snappy-spacers') && !pager.layout.view ? undefined : 0

  /** The laps by which an item and each of its copies are to be set off. */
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
    // The item itself takes the place under the pointer, so a hover or a click never meets a copy.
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
    // Those far from the view stay where they are. An effect may show the destination early.
    const near = [
      ...indicesInView(layout, position, 2 * view),
      ...indicesInView(layout, viewport.destination()),
    ]
    const loopOffsets = [...new Set(near)].flatMap((i) => loopOffsetsOf(i, position))
    const movesInView = loopLength < 2 * view + longest - ROUNDING_PX
    if (movesInView) transformOffsets.show(loopOffsets)
    else offsets.set(loopOffsets)
  }

  /** Goes back to the middle of the runway by whole laps, unseen. */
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

  /** With `auto` items the spacer is too large, so CSS snapping scrolls even a root that nobody has. */
  function distanceFromFirstItem(): number {
    const position = viewport.position()
    const first = position ? sortContents(childrenOf(el), []).items.slice(0, 1) : []
    const track = first.length ? measure(el, pager.axis, first, false) : undefined
    return track ? Math.max(0, position - track.offsets[0]) : 0
  }

  function beforeMeasure(): void {
    const isInfinite = pager.settings.loop === 'infinite'
    clear()
    // A new sheet restyles the whole document, so it comes before the first read.
    if (isInfinite) adoptStyles(el, css)
    else writer.set(el, 'data-snappy-runway', false)
    scrolledBeforeStart ??= isInfinite ? distanceFromFirstItem() : 0
    writer.set(el, 'data-snappy-ring', isInfinite && el.hasAttribute('data-snappy-spacers'))
  }

  function afterLayout(): void {
    const { layout } = pager
    const { items, longest, loopLength, view, range, directionSign } = layout
    // Copies are needed only if two places of one item can be in view at once.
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
    // The browser needs them all in place to scroll to one, as for Tab.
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

  /** Firefox restores the position after a reload, when there is no runway yet. */
  function scrollToUnloopedPosition(): void {
    const { layout, page, axis } = pager
    const first = layout.offsetOf(0, viewport.destination())
    if (layout.loopLength)
      setScroll(el, axis, (layout.offsetOf(page, first, 1) - first) * layout.directionSign)
  }

  function onPointer(event: PointerEvent): void {
    const { items, directionSign, view } = pager.layout
    if (!items.length || !copies.of(items[0]).length) return
    const { left, top } = el.getBoundingClientRect()
    const along =
      pager.axis === 'X' ? event.clientX - left - el.clientLeft : event.clientY - top - el.clientTop
    const fromStart = directionSign < 0 ? view - along : along
    // A finger leaves before its click arrives.
    pointerInView =
      event.type === 'pointerleave' && event.pointerType !== 'touch' ? undefined : fromStart
    positionItems(viewport.position())
  }

  if (hasEnv && process.env.NODE_ENV !== 'production') declareOptions(pager, { loop: checkLoop })
  return combine(
    pager.on('plan', (plan) => {
      plan.repeats = pager.settings.loop === 'infinite'
      // Markup that was cloned or cached has the copies of an earlier loop.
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
