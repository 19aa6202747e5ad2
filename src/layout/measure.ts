// Reads the geometry of the root and its items from the DOM.
import type { Axis } from '../util/axis'
import { computedStyleOf, propertyOf, windowOf } from '../util/dom'
import { hasTransition } from '../util/transitions'
import {
  NEGLIGIBLE_PX,
  innerViewSize,
  RUNWAY_PX,
  alignmentOf,
  toPages,
  type Box,
  type Pages,
  type Track,
} from './geometry'
import type { Layout } from './layout'
import {
  edgeOf,
  isTransformed,
  pixelsOf,
  rangeOf,
  directionSignOf,
  sizeOf,
  viewSizeOf,
} from './scroller'

/** One reading of the DOM. */
export interface Measurement extends Track, Pages {
  items: HTMLElement[]
  directionSign: number
}

/** With `overflowing`, the items loop only if they do not all fit in the view. */
type Looping = boolean | 'overflowing'

/** The settings for a measurement. Behaviours fill them in during the `plan` event. */
export interface Plan {
  /** Where the items are, if they are not simply the root's children. */
  nodes?: Iterable<Element>
  /** Selectors for nodes that are not items. */
  excluded: string[]
  /** The items loop infinitely, provided that they overflow the view or `mustMove` is set. */
  repeats?: boolean
  mustMove?: boolean
  /** The items' margins count as part of them. */
  withMargins?: boolean
  /** How many items make a page when nothing can be measured, as in a hidden root. */
  perPage?: number | 'auto'
  /** Builds the layout when only some of the pages are in the DOM. */
  toLayout?: (measured: Measurement) => Layout
}

/** Resolves a computed length, which may still hold percentages, also inside `calc()`. */
function resolveLength(el: Element, length: string, whole: number): number {
  const absolute = length.replace(/([\d.]+)%/g, (_, share) => `${(+share * whole) / 100}px`)
  if (!absolute.includes('(')) return pixelsOf(absolute)
  try {
    return new (windowOf(el).DOMMatrix)(`translateX(${absolute})`).e
  } catch {
    return 0
  }
}

/** Runs `read` with sticky items temporarily at their normal position in the flow. */
function withoutSticky<Result>(sticky: HTMLElement[], read: () => Result): Result {
  const undos = sticky.map((item) => {
    const style = propertyOf(item, 'style')
    const { cssText } = style
    style.setProperty('position', 'static', 'important')
    return () => {
      style.cssText = cssText
      if (!cssText && item.getAttribute('style') === '') item.removeAttribute('style')
    }
  })
  const result = read()
  for (const undo of undos) undo()
  return result
}

/**
 * Measures the items with `offset*`, which ignores transforms. Their alignment comes from
 * `scroll-snap-align`.
 */
function readBoxes(el: HTMLElement, axis: Axis, items: HTMLElement[], withMargins: boolean): Box[] {
  const side = axis === 'X' ? 'Left' : 'Top'
  const flow = axis === 'X' ? 'Inline' : 'Block'
  const isMirrored = directionSignOf(el, axis) < 0
  const view = viewSizeOf(el, axis)
  const styles = items.map(computedStyleOf)

  const readBox = (item: HTMLElement, i: number): Box => {
    const parent = item.offsetParent
    const size = sizeOf(item, axis)
    const near =
      item[`offset${side}`] + (parent === el ? 0 : edgeOf(parent, side) - edgeOf(el, side))
    const start = isMirrored ? view - near - size : near
    const marginBefore = withMargins ? pixelsOf(styles[i][`margin${flow}Start`]) : 0
    const marginAfter = withMargins ? pixelsOf(styles[i][`margin${flow}End`]) : 0
    return {
      start: start - marginBefore,
      end: start + size + marginAfter,
      align: alignmentOf(styles[i].scrollSnapAlign),
      size,
      height: axis === 'X' ? item.offsetHeight : size,
      marginBefore,
      marginAfter,
      hasTransition: hasTransition(styles[i]),
    }
  }
  const sticky = items.filter((_, i) => styles[i].position === 'sticky')
  return withoutSticky(sticky, () => items.map(readBox))
}

/** The scroll range, corrected for a transform on the last item or on a wrapper. */
function readRange(
  el: HTMLElement,
  axis: Axis,
  last: HTMLElement | undefined,
  end: number,
): number {
  const needed = Math.max(0, end - viewSizeOf(el, axis))
  const range = Math.max(needed, rangeOf(el, axis))
  const isStretched = last?.parentElement === el && isTransformed(last)
  if (!isStretched || windowOf(el).getComputedStyle(el, '::after').content !== 'none') return range
  const edge = axis === 'X' ? 'InlineEnd' : 'BlockEnd'
  const trailing =
    pixelsOf(computedStyleOf(el)[`padding${edge}`]) +
    pixelsOf(computedStyleOf(last)[`margin${edge}`])
  return Math.min(range, Math.max(0, end + trailing - viewSizeOf(el, axis)))
}

/** Measures the items of a root, and sorts them into pages. */
export function measure(
  el: HTMLElement,
  axis: Axis,
  items: HTMLElement[],
  fillsPages: boolean,
  loops: Looping = false,
  withMargins = false,
): Measurement {
  const view = viewSizeOf(el, axis)
  const boxes = readBoxes(el, axis, items, withMargins)
  const order = boxes.map((_, i) => i).sort((a, b) => boxes[a].start - boxes[b].start)
  const sortedBoxes = order.map((i) => boxes[i])
  const start = sortedBoxes.at(0)?.start ?? 0
  const end = boxes.reduce((furthest, box) => Math.max(furthest, box.end), start)
  const second = sortedBoxes.find((box) => box.start > start)

  const style: Partial<CSSStyleDeclaration> = computedStyleOf(el)
  const flow = axis === 'X' ? 'Inline' : 'Block'
  const track: Track = {
    boxes,
    order,
    longest: boxes.reduce((longest, box) => Math.max(longest, box.end - box.start), 0),
    gap: second
      ? second.start - sortedBoxes[0].end
      : pixelsOf(style[axis === 'X' ? 'columnGap' : 'rowGap']),
    view,
    range: 0,
    padBefore: resolveLength(el, style[`scrollPadding${flow}Start`] ?? '', view),
    padAfter: resolveLength(el, style[`scrollPadding${flow}End`] ?? '', view),
    loopLength: 0,
  }

  const fits = end - start <= innerViewSize(track) + NEGLIGIBLE_PX
  const standsStill = loops === 'overflowing' && fits
  if (loops && !standsStill && view > 0 && end > start) {
    // The loop repeats one gap after the last item.
    track.loopLength = end - start + track.gap
    track.range = 2 * (RUNWAY_PX + track.loopLength)
  } else if (!standsStill) {
    track.range = readRange(el, axis, items.at(-1), end - (sortedBoxes.at(-1)?.marginAfter ?? 0))
  }
  return {
    ...track,
    ...toPages(track, fillsPages),
    items,
    directionSign: directionSignOf(el, axis),
  }
}

/** Groups items by `itemsPerPage` when nothing can be measured, as in a hidden root or jsdom. */
export function groupByCount(
  measured: Measurement,
  perPage: number | 'auto',
  fillsPages: boolean,
): Measurement {
  const whole = perPage === 'auto' || !fillsPages ? 1 : Math.max(1, Math.floor(perPage))
  const pages = measured.items.map((_, i) => Math.floor(i / whole))
  return { ...measured, pages, offsets: new Array<number>(Math.ceil(pages.length / whole)).fill(0) }
}

/** Whether the root and the items still have the sizes and the direction that were measured. */
export const hasSameSizes = (
  el: HTMLElement,
  axis: Axis,
  {
    view,
    directionSign,
    items,
    boxes,
  }: Pick<Measurement, 'view' | 'directionSign' | 'items' | 'boxes'>,
): boolean =>
  viewSizeOf(el, axis) === view &&
  directionSignOf(el, axis) === directionSign &&
  items.every(
    (item, i) => sizeOf(item, axis) === boxes[i].size && item.offsetHeight === boxes[i].height,
  )
