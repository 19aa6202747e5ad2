// Tells the layouts' CSS what it cannot see for itself.
import type { Contents } from '../layout/items'
import { pixelsOf, rangeOf } from '../layout/scroller'
import type { Behaviour, Pager } from '../pager/types'
import { computedStyleOf } from '../util/dom'
import { skipTransitions } from '../util/writer'

const toVariable = (pixels: number): string | false => pixels !== 0 && `${pixels}px`

/** What covers the whole root and has nothing to click is a backdrop, and stays behind the pages. */
function isBackdrop(node: HTMLElement, root: HTMLElement): boolean {
  const covers = node.offsetWidth >= root.clientWidth && node.offsetHeight >= root.clientHeight
  return covers && !node.querySelector('a,button,input')
}

function fitPadding({ el, axis, writer, settings }: Pager): void {
  const style = computedStyleOf(el)
  const flow = axis === 'X' ? 'Inline' : 'Block'
  const [start, end] = [style[`padding${flow}Start`], style[`padding${flow}End`]].map(pixelsOf)
  const frame = [
    style.paddingTop,
    style.paddingBottom,
    style.borderTopWidth,
    style.borderBottomWidth,
  ]
  const frameHeight = settings.autoHeight ? frame.reduce((sum, each) => sum + pixelsOf(each), 0) : 0
  writer.set(el, '--snappy-own-padding-start', toVariable(start))
  writer.set(el, '--snappy-own-padding-end', toVariable(end))
  writer.set(el, '--snappy-own-frame', toVariable(frameHeight))
}

/** A rule that sets the root's `gap` itself, as a utility class does, counts as the variable would. */
function fitGap({ el, axis, writer }: Pager): void {
  const style = computedStyleOf(el)
  const actual = axis === 'X' ? style.columnGap : style.rowGap
  const wanted = style.getPropertyValue('--snappy-gap').trim()
  const isOverridden =
    /^[\d.]+px$/.test(wanted) && /^\d/.test(actual) && pixelsOf(actual) !== pixelsOf(wanted)
  writer.set(el, '--snappy-own-actual-gap', isOverridden && actual)
}

/** Makes each item of a gallery smaller by its margins, so that a page still holds as many. */
function fitMargins({ el, axis, writer, parts }: Pager, items: HTMLElement[]): void {
  const flow = axis === 'X' ? 'Inline' : 'Block'
  const marginsOf = (item: HTMLElement): number => {
    const style = computedStyleOf(item)
    return pixelsOf(style[`margin${flow}Start`]) + pixelsOf(style[`margin${flow}End`])
  }
  const isSized = computedStyleOf(el).getPropertyValue('--snappy-items-per-page').trim() !== 'auto'
  const didCount = parts.countsMargins === true
  // Items that leave room may have `auto` margins, which would grow as the items shrink.
  const isFull = didCount || rangeOf(el, axis) > 0
  parts.countsMargins = isSized && isFull && items.slice(0, 2).some(marginsOf)
  if (!parts.countsMargins && !didCount) return
  const margins = items.map(marginsOf)
  items.forEach((item, i) => writer.set(item, '--snappy-own-margins', toVariable(margins[i])))
}

/** Marks what the root holds, and gives its CSS the root's padding and the items' margins. */
export const fitting: Behaviour<{ 'data-snappy': string }> = (pager) => {
  const { el, writer } = pager
  let asides: HTMLElement[] = []

  pager.parts.prepare = ({ items, others, wrappers }: Contents) => {
    const name = pager.options['data-snappy']
    for (const node of asides)
      if (!others.includes(node)) writer.set(node, 'data-snappy-aside', false)
    for (const item of wrappers.length ? items : [])
      writer.set(item, 'data-snappy-item', item.parentElement !== el && name)

    if (name === 'fullpage') {
      asides = others
      const places = others.map((node) => (isBackdrop(node, el) ? 'back' : 'front'))
      others.forEach((node, i) => writer.set(node, 'data-snappy-aside', places[i]))
    } else {
      fitGap(pager)
      fitMargins(pager, items)
    }
    fitPadding(pager)
    // An item with `transition: all` would take its time to get the size that is about to be read.
    skipTransitions(el, new Set(items), /^(flex-basis|flex-shrink)$/)
  }
}
