import { sortContents } from '../layout/items'
import { measuredLayout } from '../layout/layout'
import { groupByCount, hasSameSizes, measure, type Measurement, type Plan } from '../layout/measure'
import { directionSignOf } from '../layout/scroller'
import { scrollerOf } from '../pager/pages'
import { writerOf } from '../pager/root'
import type { InternalBehaviour, InternalPager } from '../pager/internal'
import { childrenOf, windowOf } from '../util/dom'
import { combine, listen } from '../util/events'
import { isEqual, pick } from '../util/objects'
import { hasEnv, warnOnce } from '../util/warn'
import { fillsPages, isLayoutSuspended, type MeasuringOptions } from './options'
import { carryAnchor, carryPage, itemsAt } from './scroll-anchor'
import { setLayout } from './set-layout'
import { watchGeometry } from './watch-geometry'

/** The props that may move items without resizing anything. */
interface Styling {
  className?: string
  style?: object
}

/** Inline styles that may move items. A change to any other, such as a colour, is not measured. */
const LAYOUT_STYLE =
  /^(--snappy|direction|display|flex|grid|justify|padding|place|scroll|writing)|gap$/i

/** What the geometry depends on, besides the DOM. A page turn changes none of it. */
function dependenciesOf(pager: InternalPager<Styling>): unknown[] {
  const { axis, isFree, loop, numPages } = pager.settings
  const { className, style } = pager.options
  const layoutStyle = pick({ ...style }, ([name]) => LAYOUT_STYLE.test(name))
  const dependencies = [axis, isFree, loop, numPages, fillsPages(pager), className, layoutStyle]
  pager.emit('dependencies', dependencies)
  return dependencies
}

/** The elements that may be items. With an explicit `numPages`, they may be inside one wrapper. */
function candidatesOf({ el, settings }: Pick<InternalPager, 'el' | 'settings'>): Element[] {
  const children = childrenOf(el)
  const inner = children.length === 1 ? childrenOf(children[0]) : []
  return settings.numPages > 1 && inner.length === settings.numPages ? inner : children
}

/** Counts and measures the pages in the DOM, and sets `data-active` on the current page's items. */
export const measurePages: InternalBehaviour<MeasuringOptions & Styling> = (pager) => {
  const { el, remeasure } = pager
  const writer = writerOf(pager)
  const view = windowOf(el)
  let measuredFor: unknown[] | undefined

  const isAsMeasured = (): boolean => hasSameSizes(scrollerOf(pager), pager.axis, pager.layout)
  const watcher = watchGeometry(el, isAsMeasured, remeasure)

  function read(items: HTMLElement[], plan: Plan): Measurement {
    const { repeats, mustMove, withMargins, perPage = 1 } = plan
    const loops = repeats && (mustMove ? true : 'overflowing')
    const measured =
      pager.container?.measure(items) ??
      measure(el, pager.axis, items, fillsPages(pager), loops, withMargins)
    return measured.view ? measured : groupByCount(measured, perPage, fillsPages(pager))
  }

  function refresh(): void {
    const dependencies = dependenciesOf(pager)
    const isMirrored = (): boolean => directionSignOf(el, pager.axis) !== pager.layout.directionSign
    if (!isEqual(measuredFor, dependencies) || watcher.takeChanges() || isMirrored())
      measuredFor = undefined
    if (measuredFor || (pager.layout.view && isLayoutSuspended(pager))) return
    measuredFor = dependencies

    pager.emit('measure')
    const plan: Plan = { excluded: [] }
    pager.emit('plan', plan)
    const contents = sortContents(plan.nodes ?? candidatesOf(pager), plan.excluded)
    pager.emit('contents', { ...contents, plan })
    const { items, others, wrappers } = contents
    if (hasEnv && process.env.NODE_ENV !== 'production' && el.querySelector(':scope>svg')) {
      const fix = 'include an svg, which cannot be measured as an item. Wrap it in a div.'
      warnOnce(pager, 'children', fix)
    }
    const layout = (plan.toLayout ?? measuredLayout)(read(items, plan))
    setLayout(pager, layout, pager.container ? carryPage : carryAnchor)

    writer.restore((node) => node !== el && !el.contains(node))
    // Hidden children are watched too, because they may become visible.
    watcher.watch([el, ...items, ...others], [el, items.at(0)?.parentElement ?? el, ...wrappers])
  }

  pager.layout = { ...pager.layout, kind: 'measured' }
  return combine(
    pager.on('stale', () => (measuredFor = undefined)),
    pager.on('options', refresh),
    pager.on('update', () => writer.mark(itemsAt(pager), 'data-active')),
    listen(view, 'afterprint', remeasure),
    listen(el.ownerDocument, 'fullscreenchange', remeasure),
    () => watcher.stop(),
  )
}
