import { indicesInView, ROUNDING_PX, RUNWAY_PX, shiftOf, wrap } from '../../layout/geometry'
import { edgeOf } from '../../layout/scroller'
import { declareOptions, type Check } from '../../pager/check'
import { onFrames } from '../../pager/frames'
import { viewportOf, writerOf } from '../../pager/root'
import type { Behaviour } from '../../pager/types'
import { computedStyleOf, propertyOf } from '../../util/dom'
import { all, createSlot, listen, PASSIVE_CAPTURE } from '../../util/events'
import { abs, ceil, floor, min, round } from '../../util/math'
import { adoptStyles } from '../../util/styles'
import { hasTransition, skipTransitions } from '../../util/transitions'
import { hasEnv } from '../../util/warn'
import { createCopies } from './copies'
import css from './loop.css?inline'

/** Items so small that they would need more copies than this leave part of the view empty. */
const MOST_COPIES = 400

const OFFSETS = /^(left|top|inset)/

const checkLoop: Check = (value) =>
  !value || /^(true|wrap|infinite)$/.test(value as string)
    ? undefined
    : 'Pass "infinite" or "wrap". Using "wrap".'

/** Where an element lies in the flow, on both axes. */
const cornerOf = (node: HTMLElement): Record<'left' | 'top', number> => ({
  left: edgeOf(node, 'Left'),
  top: edgeOf(node, 'Top'),
})

/**
 * Serves `loop="infinite"`. The root gets a long runway, and each item is set off by whole laps to
 * wherever the view is. That is done by relative position, so its transforms stay its own.
 */
export const loop: Behaviour = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const writer = writerOf(pager)
  const placing = createSlot()
  const copies = createCopies(el, () => {
    placed.clear()
    place(viewport.lastPosition())
  })
  // The laps by which each item and copy was last set off, and how far each copy lies from its item.
  const placed = new Map<HTMLElement, number>()
  const distances = new WeakMap<HTMLElement, Record<'left' | 'top', number>>()
  // How far into the view the pointer is.
  let pointer: number | undefined

  /** Sets a node off by laps; with null, takes it back to its place in the flow. */
  function setOff(node: HTMLElement, laps: number | null): void {
    const { lap, facing } = pager.layout
    const [side, cross] =
      pager.axis === 'X' ? (['left', 'top'] as const) : (['top', 'left'] as const)
    const distance = distances.get(node)
    const offset = laps === null ? '' : `${laps * lap * facing - (distance?.[side] ?? 0)}px`
    if (distance) {
      const style = { position: 'relative', [side]: offset, [cross]: `${-distance[cross]}px` }
      Object.assign(propertyOf(node, 'style'), style)
    } else {
      writer.set(node, 'position', 'relative')
      writer.set(node, side, offset)
    }
  }

  /** The laps by which an item and each of its copies are to be set off. */
  function lapsOf(index: number, position: number): [HTMLElement, number][] {
    const { layout } = pager
    const [item, box] = [layout.items[index], layout.boxes[index]]
    const own = copies.of(item)
    const middle = round(shiftOf(layout, box, position) / layout.lap)
    const slots = Array.from({ length: own.length + 1 }, (_, i) => middle + i - own.length / 2)
    // The item itself takes the place under the pointer, so a hover or a click never meets a copy.
    const reach = position + (pointer ?? Infinity)
    const pointed = floor((reach - box.start) / layout.lap)
    const isPointed = slots.includes(pointed) && reach - pointed * layout.lap <= box.end
    const real = isPointed ? pointed : middle
    const others = slots.filter((slot) => slot !== real)
    return [[item, real], ...own.map((copy, i): [HTMLElement, number] => [copy, others[i]])]
  }

  function place(position: number, isForAll = false): void {
    const { layout } = pager
    if (!layout.lap) return
    // Those far from the view stay where they are, until it comes near them.
    const indices = isForAll ? layout.order : indicesInView(layout, position, 2 * layout.view)
    // A framework may have replaced the whole `style` attribute.
    const moves = indices
      .flatMap((index) => lapsOf(index, position))
      .filter(([node, laps]) => placed.get(node) !== laps || !propertyOf(node, 'style').position)
    if (!moves.length) return

    const moved = moves.map(([node]) => node)
    // Just after the measuring, a look at the styles would force a restyle.
    const hadTransitions = isForAll && layout.boxes.some((box) => box.hasTransition)
    const isSliding = (node: HTMLElement): boolean =>
      isForAll ? hadTransitions : hasTransition(computedStyleOf(node))
    const sliding = new Set(moved.filter(isSliding))
    copies.unobserved(() => {
      // By way of `auto`, to and from which even `transition: all` does not animate.
      for (const node of moved) setOff(node, null)
      skipTransitions(el, sliding, OFFSETS)
      for (const [node, laps] of moves) {
        placed.set(node, laps)
        setOff(node, laps)
      }
      skipTransitions(el, sliding, OFFSETS)
    })
  }

  /** Goes back to the middle of the runway by whole laps, unseen. */
  function goHome(): void {
    const { lap, range } = pager.layout
    const astray = viewport.lastPosition() - range / 2
    if (lap && abs(astray) > lap / 2 + RUNWAY_PX / 2) viewport.shift(wrap(astray, lap) - astray)
  }

  function onFrame(position: number): void {
    place(position)
    if (viewport.state() === 'held') goHome()
  }

  function clear(): void {
    placing.clear()
    copies.hide()
    const items = new Set([...placed.keys()].filter((node) => !distances.has(node)))
    for (const item of items)
      for (const name of ['position', 'left', 'top']) writer.set(item, name, false)
    skipTransitions(el, items, OFFSETS)
    placed.clear()
    const isRing = pager.settings.loop === 'infinite'
    writer.set(el, 'data-snappy-ring', isRing)
    if (!isRing) writer.set(el, 'data-snappy-runway', false)
  }

  function build(): void {
    const { items, longest, lap, view, range, facing } = pager.layout
    // Copies are needed only if two places of one item can be in view at once.
    const isShort = lap > 0 && longest + view > lap + ROUNDING_PX
    const eachSide = isShort ? min(ceil(view / lap), floor(MOST_COPIES / 2 / items.length) || 1) : 0
    copies.show(items, 2 * eachSide)
    writer.set(el, 'data-snappy-runway', lap > 0)
    if (!lap) return

    adoptStyles(el, css)
    writer.set(
      el,
      '--snappy-own-runway',
      pager.axis === 'X' ? `${range * facing}px` : `0 ${range}px`,
    )
    for (const item of isShort ? items : []) {
      const origin = cornerOf(item)
      for (const copy of copies.of(item)) {
        const { left, top } = cornerOf(copy)
        distances.set(copy, { left: left - origin.left, top: top - origin.top })
      }
    }
    // The browser needs them all in place to scroll to one, as for Tab.
    place(range / 2, true)
    placing.put(onFrames(pager, onFrame))
  }

  function onPointer(event: PointerEvent): void {
    const { items, facing, view } = pager.layout
    if (!items.length || !copies.of(items[0]).length) return
    const { left, top } = el.getBoundingClientRect()
    const along =
      pager.axis === 'X' ? event.clientX - left - el.clientLeft : event.clientY - top - el.clientTop
    const fromStart = facing < 0 ? view - along : along
    // A finger leaves before its click arrives.
    pointer = event.type === 'pointerleave' && event.pointerType !== 'touch' ? undefined : fromStart
    place(viewport.position())
  }

  if (hasEnv && process.env.NODE_ENV !== 'production') declareOptions(pager, { loop: checkLoop })
  return all(
    pager.on('plan', (plan) => (plan.repeats = pager.settings.loop === 'infinite')),
    pager.on('measure', clear),
    pager.on('layout', build),
    pager.on('rest', goHome),
    listen(el, ['pointermove', 'pointerdown', 'pointerleave'], onPointer, PASSIVE_CAPTURE),
    clear,
  )
}
