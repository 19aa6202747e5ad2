// Tells the layouts' CSS what it cannot see for itself.
import { pixelsOf, rangeOf } from '../layout/scroller'
import { writerOf } from '../pager/root'
import type { InternalBehaviour, InternalPager } from '../pager/internal'
import { computedStyleOf } from '../util/dom'
import { skipTransitions } from '../util/transitions'

type Margins = 'none' | 'gap' | 'part'

const toVariable = (pixels: number): string | false => pixels !== 0 && `${pixels}px`

/** An item with `transition: all` would take its time to get the size that is about to be read. */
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

/** A rule that sets the root's `gap` itself, as a utility class does, counts as the variable would. */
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
 * Makes a gallery's items smaller by their margins, so that a page still holds as many. Margins
 * that lie only between the items are a gap, and any others are `part` of their item.
 */
function fitMargins(pager: InternalPager, items: HTMLElement[], before: Margins): Margins {
  const { el, axis } = pager
  const writer = writerOf(pager)
  const flow = axis === 'X' ? 'Inline' : 'Block'
  const marginOf = (item: HTMLElement | undefined, side: 'Start' | 'End'): number =>
    item ? pixelsOf(computedStyleOf(item)[`margin${flow}${side}`]) : 0
  const marginsOf = (item: HTMLElement): number => marginOf(item, 'Start') + marginOf(item, 'End')
  const isSized = computedStyleOf(el).getPropertyValue('--snappy-items-per-page').trim() !== 'auto'
  // Items that leave room may have `auto` margins, which would grow as the items shrink.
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

/** Gives a gallery's CSS the gap and the margins that the page's rules have set. */
export const fitSpacing: InternalBehaviour = (pager) => {
  let margins: Margins = 'none'
  return pager.on('contents', ({ items, plan }) => {
    finishSizing(pager.el, items)
    fitGap(pager)
    margins = fitMargins(pager, items, margins)
    plan.withMargins = margins === 'part'
  })
}

/** Marks the items inside wrappers, and gives the CSS the root's padding. Start it after those above. */
export const fitRoot: InternalBehaviour<{ 'data-snappy': string }> = (pager) =>
  pager.on('contents', ({ items, wrappers }) => {
    const { el, options } = pager
    for (const item of wrappers.length ? items : [])
      writerOf(pager).set(
        item,
        'data-snappy-item',
        item.parentElement !== el && options['data-snappy'],
      )
    // In a grid, the box that keeps a row from widening its ancestors would take a cell.
    writerOf(pager).set(el, 'data-snappy-unflexed', computedStyleOf(el).display.includes('grid'))
    fitPadding(pager)
    finishSizing(el, items)
  })
