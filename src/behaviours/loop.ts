import { ROUNDING_PX, shiftOf, wrap, type Box } from '../layout/geometry'
import { getPosition, setPosition } from '../layout/scroller'
import { onFrames } from '../pager/frames'
import { translation } from '../pager/items'
import type { Behaviour } from '../pager/types'
import { write } from '../util/write'
import { all, type Cleanup } from '../util/events'
import { adoptStyles } from '../util/styles'

/** The room to scroll on each side of home: more than anyone travels between two rests. */
const RUNWAY_PX = 5e5

/** An empty box at the far end stretches the range that the root can scroll. */
const CSS =
  '[data-laps]{position:relative}[data-laps]::after{content:"";position:absolute;inset:0;translate:var(--_run)}'

/** A lifeless likeness of an item. */
const copyOf = (item: HTMLElement): HTMLElement => {
  const copy = item.cloneNode(true) as HTMLElement
  for (const node of [copy, ...copy.querySelectorAll('*')]) {
    for (const name of ['id', 'name', 'data-active']) node.removeAttribute(name)
  }
  copy.inert = true
  copy.ariaHidden = 'true'
  return copy
}

/**
 * Serves `loop="infinite"`. The root gets a long runway, and each item is translated by whole laps
 * to wherever the view is. At a rest, the root goes back to the middle by whole laps, unseen.
 */
export const loop: Behaviour = (pager) => {
  const { el } = pager
  // The items, then each set of copies. Each node has its item's box, and its last shift.
  const nodes: [node: HTMLElement, box: Box, set: number, shift?: number][] = []
  let stopPlacing: Cleanup | undefined

  const place = (position: number): void =>
    nodes.forEach((entry) => {
      const [node, box, set, before] = entry
      // Set n lies n laps on in the flow, and belongs 0, 1, -1, 2, -2… laps from the items.
      const laps = set % 2 ? (1 - set) / 2 : set * -1.5
      const shift = (entry[3] = shiftOf(pager.layout!, box, position) + laps * pager.layout!.lap)
      if (shift === before) return
      write(node, 'translate', translation(pager, shift))
      // Chromium keeps a swipe's snap points where they were until a snap property changes.
      // This one is across the axis, and too small to have any other effect.
      write(
        node,
        `scroll-margin-${pager.axis === 'X' ? 'block' : 'inline'}`,
        translation(pager, shift / 1e9),
      )
    })

  const goHome = (): void => {
    const { lap } = pager.layout!
    const position = getPosition(el, pager.axis)
    const home = RUNWAY_PX + lap + wrap(position - RUNWAY_PX, lap)
    if (!lap || pager.isHeld) return
    place(home)
    pager.aim = home + wrap(pager.aim - position, lap)
    setPosition(el, pager.axis, home)
  }

  const clear = (): void => {
    stopPlacing?.()
    nodes.splice(0).forEach(([node, , set]) => (set ? node.remove() : write(node, 'translate')))
  }

  const build = (): void => {
    const { items, boxes, lap, view } = pager.layout!
    write(el, 'data-laps', !!lap)
    if (!lap) return
    write(el, '--_run', translation(pager, 2 * (RUNWAY_PX + lap)))
    adoptStyles(el, CSS)

    // Copies are needed only if two places of one item can be in view at once.
    const isShort = boxes.some(({ start, end }) => end - start + view > lap + ROUNDING_PX)
    for (let set = 0; set <= (isShort ? 2 * Math.ceil(view / lap) : 0); set++) {
      items.forEach((item, i) =>
        nodes.push([set ? el.appendChild(copyOf(item)) : item, boxes[i], set]),
      )
    }
    goHome()
    stopPlacing = onFrames(pager, place)
  }

  pager.canLoop = true
  return all(pager.on('measure', clear), pager.on('layout', build), pager.on('rest', goHome), clear)
}
