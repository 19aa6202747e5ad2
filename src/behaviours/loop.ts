import { ROUNDING_PX, shiftOf, wrap, type Box } from '../layout/geometry'
import { getPosition, setPosition } from '../layout/scroller'
import { onFrames } from '../pager/frames'
import { translation } from '../pager/items'
import type { Behaviour } from '../pager/types'
import { write } from '../util/write'
import { all } from '../util/events'
import { adoptStyles } from '../util/styles'

/** The room to scroll on each side of home: more than anyone travels between two rests. */
const RUNWAY_PX = 5e5

const CSS =
  '[data-laps]{position:relative}[data-laps]::after{content:"";position:absolute;inset:0;width:1px;height:1px;translate:var(--_run)}'

/** A lifeless likeness of an item, which lies on it and takes up no room. */
const copyOf = (item: HTMLElement): HTMLElement => {
  const copy = item.cloneNode(true) as HTMLElement
  for (const node of [copy, ...copy.querySelectorAll('*')]) {
    for (const name of ['id', 'name', 'data-active']) node.removeAttribute(name)
  }
  copy.inert = true
  copy.ariaHidden = 'true'
  copy.style.cssText += `;position:absolute;margin:0;left:${item.offsetLeft}px;top:${item.offsetTop}px;width:${item.offsetWidth}px;height:${item.offsetHeight}px`
  return copy
}

/**
 * Serves `loop="infinite"`. The root gets a long runway, and each item is translated by whole laps
 * to wherever the view is. At a rest, the root goes back to the middle by whole laps, unseen.
 */
export const loop: Behaviour = (pager) => {
  const { el } = pager
  // Each item and each copy: its node, its item's box, its laps from that item, and its shift.
  const nodes: [node: HTMLElement, box: Box, laps: number, shift?: number][] = []

  const place = (position: number): void =>
    nodes.forEach((entry) => {
      const [node, box, laps, before] = entry
      const shift = (entry[3] = shiftOf(pager.layout!, box, position) + laps * pager.layout!.lap)
      if (shift !== before) write(node, 'translate', translation(pager, shift))
    })

  const goHome = (): void => {
    const { lap } = pager.layout!
    const position = getPosition(el, pager.axis)
    const home = RUNWAY_PX + lap
    const by = position - home - wrap(position - home, lap)
    if (!by || pager.isHeld) return
    place(position - by)
    pager.aim -= by
    setPosition(el, pager.axis, position - by)
  }

  const clear = (): void =>
    nodes.splice(0).forEach(([node, , laps]) => (laps ? node.remove() : write(node, 'translate')))

  const build = (): void => {
    const { items, boxes, lap, view } = pager.layout!
    clear()
    write(el, 'data-laps', !!lap)
    if (!lap) return
    write(el, '--_run', translation(pager, 2 * (RUNWAY_PX + lap) + view))
    adoptStyles(el, CSS)

    items.forEach((item, i) => {
      const box = boxes[i]
      // An item needs copies only if two of its places can be in view at once.
      const reach = box.end - box.start + view > lap + ROUNDING_PX ? Math.ceil(view / lap) : 0
      for (let laps = -reach; laps <= reach; laps++)
        nodes.push([laps ? el.appendChild(copyOf(item)) : item, box, laps])
    })
    goHome()
  }

  pager.canLoop = true
  return all(pager.on('layout', build), pager.on('rest', goHome), onFrames(pager, place), clear)
}
