import { sortContents, type Contents } from '../layout/items'
import { itemsOf, measuredLayout } from '../layout/layout'
import { groupByCount, hasSameSizes, measure, type Measurement } from '../layout/measure'
import type { MeasuringOptions } from '../pager/options'
import type { Behaviour, Pager } from '../pager/types'
import { childrenOf, matchesMedia, windowOf } from '../util/dom'
import { all, listen } from '../util/events'
import { hasEnv, warnOnce } from '../util/warn'
import { watchGeometry } from './watch-geometry'

/** The props that may move items without resizing anything. */
type Styling = Partial<
  Record<'className' | 'style' | 'dir' | 'containScroll' | 'autoHeight', unknown>
>

/** What the geometry depends on, besides the DOM. A page turn changes none of it. */
function keyOf({ settings, options }: Pager<Styling>): string {
  const { axis, isFree, fillsPages, loop, autoplaySpeed, labels, numPages } = settings
  const own = [axis, isFree, fillsPages, loop, autoplaySpeed !== 0, labels, numPages]
  const { className, style, dir, containScroll, autoHeight } = options
  return JSON.stringify([own, className, style, dir, containScroll, autoHeight])
}

function contentsOf({ el, parts, settings }: Pager): Contents {
  if (parts.findItems) return sortContents(parts.findItems())
  // Pages that are counted by hand may sit inside one wrapper.
  const children = childrenOf(el)
  const inner = children.length === 1 && !parts.toLayout ? childrenOf(children[0]) : []
  const isWrapped = settings.numPages > 1 && inner.length === settings.numPages
  return sortContents(isWrapped ? inner : children)
}

/** Counts and measures the pages in the DOM, and marks the current one's items with `data-active`. */
export const measuring: Behaviour<MeasuringOptions & Styling> = (pager) => {
  const { el, writer, parts } = pager
  const view = windowOf(el)
  let measuredFor: string | undefined
  let active: HTMLElement[] = []

  function remeasure(): void {
    measuredFor = undefined
    pager.update()
  }

  const watcher = watchGeometry(el, () => hasSameSizes(el, pager.axis, pager.layout), remeasure)

  function read(items: HTMLElement[]): Measurement {
    const { axis, fillsPages, itemsPerPage, loop, autoplaySpeed } = pager.settings
    const isRing = loop === 'infinite' && parts.canLoop === true
    const loops = isRing && (autoplaySpeed ? true : 'overflowing')
    const measured = measure(el, axis, items, fillsPages, loops, parts.countsMargins)
    return measured.view ? measured : groupByCount(measured, itemsPerPage, fillsPages)
  }

  function refresh(): void {
    const key = keyOf(pager)
    // Print lays the pages out in another way, which must not move the visitor.
    if (measuredFor !== key || watcher.takeChanges()) measuredFor = undefined
    if (measuredFor || (pager.layout.view && matchesMedia(view, 'print'))) return
    measuredFor = key

    pager.emit('measure')
    const contents = contentsOf(pager)
    parts.prepare?.(contents)
    const { items, others, wrappers } = contents
    if (hasEnv && process.env.NODE_ENV !== 'production' && el.querySelector(':scope>svg')) {
      const mend = 'include an svg, which cannot be measured as an item. Wrap it in a div.'
      warnOnce(pager, 'children', mend)
    }
    pager.setLayout((parts.toLayout ?? measuredLayout)(read(items)))

    writer.restore((node) => node !== el && !el.contains(node))
    // A hidden child too: it may be shown.
    watcher.watch([el, ...items, ...others], [el, items.at(0)?.parentElement ?? el, ...wrappers])
  }

  function markActive(): void {
    const current = itemsOf(pager.layout, pager.page)
    for (const item of active) if (!current.includes(item)) writer.set(item, 'data-active', false)
    for (const item of current) writer.set(item, 'data-active', true)
    active = current
  }

  parts.remeasure = remeasure
  parts.invalidate = () => (measuredFor = undefined)
  return all(
    pager.on('options', refresh),
    pager.on('update', markActive),
    listen(view, 'afterprint', remeasure),
    () => watcher.stop(),
  )
}
