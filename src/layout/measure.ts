import type { Axis } from '../util/axis'
import { gapOf, shareOf, toPages, type Box, type Layout } from './geometry'
import { edgeOf, rangeOf, signOf, viewOf } from './scroller'

/** Whether an element takes up room in its parent, as a page does and a fixed menu does not. */
export const isInFlow = (node: Element): node is HTMLElement => {
  const { display, position } = getComputedStyle(node)
  return 'offsetTop' in node && !/none|fixed|absolute/.test(display + position)
}

/**
 * Measures the items of a root. It uses `offset*`, which transforms cannot disturb, and takes the
 * alignment from CSS, so that script and native scroll snap agree.
 */
export const measure = (
  el: HTMLElement,
  axis: Axis,
  items: HTMLElement[],
  fillsPages: boolean,
  loops?: boolean,
): Layout => {
  const isX = axis === 'X'
  const side = isX ? 'Left' : 'Top'
  const style = getComputedStyle(el)
  const facing = signOf(el, axis)
  const view = viewOf(el, axis)

  const boxes = items.map((item): Box => {
    const parent = item.offsetParent as HTMLElement
    const tall = item.offsetHeight
    const size = isX ? item.offsetWidth : tall
    const near =
      item[`offset${side}`] + (parent === el ? 0 : edgeOf(parent, side) - edgeOf(el, side))
    const start = facing < 0 ? view - near - size : near
    return {
      start,
      end: start + size,
      tall,
      align: shareOf(getComputedStyle(item).scrollSnapAlign),
    }
  })

  const [padBefore, padAfter] = (['Start', 'End'] as const).map((edge) => {
    const length = style[`scrollPadding${isX ? 'Inline' : 'Block'}${edge}`]
    return parseFloat(length) * (/%$/.test(length) ? view / 100 : 1) || 0
  })

  // A lap ends one gap after the last item.
  const lap = loops && view && boxes[0] ? boxes.at(-1)!.end - boxes[0].start + gapOf(boxes) : 0
  const track = { boxes, view, range: rangeOf(el, axis), padBefore, padAfter, lap }
  return { ...track, ...toPages(track, fillsPages), items, facing }
}
