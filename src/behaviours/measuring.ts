import { offsetOf, pageAt, ROUNDING_PX } from '../layout/geometry'
import { isInFlow, measure } from '../layout/measure'
import { getPosition, setPosition } from '../layout/scroller'
import type { Behaviour } from '../pager/types'
import { write } from '../util/write'
import { all } from '../util/events'
import { abs } from '../util/math'

export interface MeasuringOptions {
  /** Whether a step moves by all the items that fit, or by one. Default: `item`; in a gallery, `page`. */
  scrollBy?: 'page' | 'item'
}

/** Observing a node again would report its size again, and so on without end. */
type Observed = Element & { observer?: ResizeObserver }

/** The options that may move items without resizing anything. */
type Styling = Partial<Record<'className' | 'style' | 'dir', unknown>>

/**
 * Counts and measures the pages in the DOM, keeps the same item in view when they change, and
 * marks the items of the current page with `data-active`.
 */
export const measuring: Behaviour<MeasuringOptions & Styling> = (pager) => {
  const { el } = pager
  let measuredFor: string

  pager.remeasure = (options) => {
    measuredFor = ''
    pager.update(options)
  }
  const invalidate = (): void => pager.remeasure!()
  const mutations = new MutationObserver(invalidate)
  const resizes = globalThis.ResizeObserver && new ResizeObserver(invalidate)
  resizes?.observe(el)

  const refresh = (): void => {
    const { axis, layout: old, page, options } = pager
    const { scrollBy, loop, numPages } = options
    // A page turn changes none of these, and so reads no layout.
    const key = JSON.stringify([
      axis,
      pager.isFree,
      scrollBy,
      loop,
      options.className,
      options.style,
      options.dir,
      options.labels,
    ])
    if (!mutations.takeRecords().length && key === measuredFor) return
    measuredFor = key

    const pastPage = old! && pager.aim - pager.locate!()
    pager.isStale = true
    pager.emit('measure')
    // Pages that are counted by hand may sit inside one wrapper.
    const [first, second] = el.children
    const parent = !second && numPages! > 1 && first?.children.length === numPages ? first : el
    const items = [...(pager.findItems?.() ?? parent.children)].filter((node: Observed) => {
      // A hidden one too: it may be shown.
      if (node.observer !== (node.observer = resizes)) resizes.observe(node)
      return isInFlow(node)
    }) as HTMLElement[]
    const layout = (pager.layout = measure(
      el,
      axis,
      items,
      scrollBy === 'page',
      loop === 'infinite' && pager.canLoop,
    ))

    const position = getPosition(el, axis)
    pager.emit('layout')
    mutations.observe(items[0]?.parentNode ?? el, { childList: true })
    // Behaviours may have added nodes of their own just now.
    mutations.takeRecords()

    // Stay with the page's first item, or the next that is still there; a hidden root has no
    // geometry to go by. At first, stay where the user has scrolled the server's HTML to.
    const kept = old?.items.find(
      (item, i) => old.pages[i] >= page && items.includes(item) && !layout.view === !old.view,
    )
    const anchor =
      old || page || !position ? layout.pages[items.indexOf(kept!)] : pageAt(layout, position)
    // A page that the owner has just set wins; with no `page` at all, the difference is NaN.
    if (options.page! - page) return
    if (anchor >= 0 && anchor !== page) {
      pager.numPages = layout.offsets.length
      pager.options = { ...options, page: anchor }
      pager.request(anchor, { source: 'layout', immediate: true })
    } else if (pager.isFree && !pager.isScrolling) {
      // A free root moves only by as much as its page has.
      const aim = pager.locate!() + pastPage
      if (abs(aim - pager.aim) > ROUNDING_PX) setPosition(el, axis, (pager.aim = aim))
    }
  }

  pager.locate = (move) =>
    offsetOf(
      pager.layout!,
      pager.page,
      !move || pager.isAnimating ? pager.aim : getPosition(el, pager.axis),
      move?.step,
    )

  return all(
    pager.on('options', refresh),
    pager.on('update', () => {
      const { items, pages } = pager.layout!
      items.forEach((item, i) => write(item, 'data-active', pages[i] === pager.page))
    }),
    () => {
      mutations.disconnect()
      resizes?.disconnect()
    },
  )
}
