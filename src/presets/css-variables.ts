// Measures the padding, gap and margins that the user's CSS has set, and passes them to the
// presets' CSS as variables, because a stylesheet cannot read computed values.
import { pixelsOf, rangeOf } from '../layout/scroller'
import { writerOf } from '../pager/root'
import type { InternalBehaviour, InternalPager } from '../pager/internal'
import { computedStyleOf } from '../util/dom'
import { skipTransitions } from '../util/transitions'

type Margins = 'none' | 'gap' | 'part'

const toVariable = (pixels: number): string | false => pixels !== 0 && `${pixels}px`

/** Finishes size transitions, as from `transition: all`, so that the final sizes are measured. */
function finishSizing(el: HTMLElement, items: HTMLElement[]): void {
  skipTransitions(el, new Set(items), /^(flex-basis|flex-shrink)$/)
}

function fitPadding(pager: InternalPager): void {
  const { el, axis } = pager
  const writer = writerOf(pager)
  const style = computedStyleOf(el)
  const flow = axis === 'X' ? 'Inline' : 'Block'
  const [start, end] = [style[`padding${flow}Start`], style[`padding${flow}End`]].map(pixelsOf)
  const frame = [
    style.paddingTop,
    style.paddingBottom,
    style.borderTopWidth,
    style.borderBottomWidth,
  ]
  const frameHeight = el.hasAttribute('data-snappy-fitted')
    ? frame.reduce((sum, each) => sum + pixelsOf(each), 0)
    : 0
  writer.set(el, '--snappy-own-padding-start', toVariable(start))
  writer.set(el, '--snappy-own-padding-end', toVariable(end))
  writer.set(el, '--snappy-own-frame', toVariable(frameHeight))
}

/** Makes a `gap` set directly on the root, as by a utility class, work like `--snappy-gap`. */
function fitGap(pager: InternalPager): void {
  const { el, axis } = pager
  const writer = writerOf(pager)
  const style = computedStyleOf(el)
  const actual = axis === 'X' ? style.columnGap : style.rowGap
  const wanted = style.getPropertyValue('--snappy-gap').trim()
  const isOverridden =
    /^[\d.]+px$/.test(wanted) && /^\d/.test(actual) && pixelsOf(actual) !== pixelsOf(wanted)
  writer.set(el, '--snappy-own-actual-gap', isOverridden && actual)
}

/**
 * Subtracts the items' margins from their size, so that the same number of items fits on a page.
 * Returns `'gap'` if there are margins only between items, `'part'` if the margins count as part of
 * each item, and `'none'` if nothing is subtracted. `before` is the previous result.
 */
function fitMargins(pager: InternalPager, items: HTMLElement[], before: Margins): Margins {
  const { el, axis } = pager
  const writer = writerOf(pager)
  const flow = axis === 'X' ? 'Inline' : 'Block'
  const marginOf = (item: HTMLElement | undefined, side: 'Start' | 'End'): number =>
    item ? pixelsOf(computedStyleOf(item)[`margin${flow}${side}`]) : 0
  const marginsOf = (item: HTMLElement): number => marginOf(item, 'Start') + marginOf(item, 'End')
  const isSized = computedStyleOf(el).getPropertyValue('--snappy-items-per-page').trim() !== 'auto'
  // If the items do not fill the root, they may have `auto` margins, which grow as the items
  // shrink.
  const isFull = before !== 'none' || rangeOf(el, axis) > 0
  const subtractsMargins = isSized && isFull && items.slice(0, 2).some(marginsOf)
  if (!subtractsMargins && before === 'none') return 'none'

  const between = marginOf(items.at(0), 'End') + marginOf(items.at(1), 'Start')
  const isGap =
    subtractsMargins && !marginOf(items.at(0), 'Start') && !marginOf(items.at(-1), 'End')
  const margins = items.map((item) => (isGap ? 0 : marginsOf(item)))
  writer.set(el, '--snappy-own-spacing', isGap && toVariable(between))
  items.forEach((item, i) => writer.set(item, '--snappy-own-margins', toVariable(margins[i])))
  if (isGap) return 'gap'
  return subtractsMargins ? 'part' : 'none'
}

/** Passes the gap and the item margins from the user's CSS to the gallery's CSS. */
export const fitSpacing: InternalBehaviour = (pager) => {
  let margins: Margins = 'none'
  return pager.on('contents', ({ items, plan }) => {
    finishSizing(pager.el, items)
    fitGap(pager)
    margins = fitMargins(pager, items, margins)
    plan.withMargins = margins === 'part'
  })
}

/**
 * Marks the items inside wrappers, and passes the root's padding to the CSS. It must start after
 * `fitSpacing`.
 */
export const fitRoot: InternalBehaviour<{ 'data-snappy': string }> = (pager) =>
  pager.on('contents', ({ items, wrappers }) => {
    const { el, options } = pager
    for (const item of wrappers.length ? items : [])
      writerOf(pager).set(
        item,
        'data-snappy-item',
        item.parentElement !== el && options['data-snappy'],
      )
    // Turns off the `::before` box of base.css in a grid, where it would take up a cell.
    writerOf(pager).set(el, 'data-snappy-unflexed', computedStyleOf(el).display.includes('grid'))
    fitPadding(pager)
    finishSizing(el, items)
  })
