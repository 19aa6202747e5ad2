// `createPaginator`, the API without React: it adds paging to an existing scroll container.
import { warnIfUnstoppable } from '../features/autoplay/stop-control'
import type { CarouselLayoutOptions } from '../features/gallery/options'
import type { ThumbsOptions } from '../features/thumbs/options'
import { rangeOf } from '../layout/scroller'
import { attach } from '../pager/pager'
import { pagerOf } from '../pager/registry'
import type { InternalPager } from '../pager/internal'
import type { Behaviour, PaginatorApi } from '../pager/types'
import { PRESET_DEFAULTS } from '../presets/defaults'
import { warnAboutSetup } from '../presets/setup-warnings'
import type { AllOptions } from '../presets/options'
import { childrenOf, computedStyleOf, isElement, treeOf } from '../util/dom'
import { combine, type Cleanup } from '../util/events'
import { defined } from '../util/objects'
import { shared } from '../util/shared'
import { hasEnv } from '../util/warn'
import { listenTo, type PaginatorEventDetail, type PaginatorEventType } from './dispatching'
import { configure, createUncontrolledPager, standardBehaviours } from './start'

export interface PaginatorOptions
  extends
    Omit<AllOptions, 'numPages' | 'pageSize' | 'autoHeight' | keyof CarouselLayoutOptions>,
    ThumbsOptions {
  /** A selector that picks the items among the root's descendants. Default: its children. */
  items?: string
  /** Behaviours to add to the built-in wheel, scrolling, layout, events and controls. Read once. Default: none. */
  behaviours?: Behaviour<never>[]
}

export interface PaginatorInstance<Own = unknown> extends PaginatorApi {
  /**
   * Listens to this paginator's events, but not those of nested ones. Returns an unsubscribe
   * function.
   */
  on(type: PaginatorEventType, listener: (detail: PaginatorEventDetail) => void): Cleanup
  /** Changes the given options, and measures again. */
  update(options?: PaginatorOptions & Partial<Own>): void
  /** Stops the paginator and restores the DOM. */
  destroy(): void
}

const instances = (): WeakMap<Element, PaginatorInstance> =>
  shared('instances', () => new WeakMap())

function findRoot(root: Element | string | null | undefined): HTMLElement {
  const el = typeof root === 'string' ? document.querySelector(root) : root
  if (isElement(el)) return el
  const name = typeof root === 'string' ? root : typeof root
  throw Error(
    `snappy-scroll-paginator: found no element for "${name}". Check the selector, and run this after the markup.`,
  )
}

/** Finds the items. If some candidates are CSS snap points, only those and wrappers count. */
function itemsIn(el: HTMLElement, selector: string | undefined): Element[] {
  const found = selector ? [...el.querySelectorAll(selector)] : childrenOf(el)
  const isWrapper = (node: Element): boolean => computedStyleOf(node).display === 'contents'
  const points = found.filter((node) => computedStyleOf(node).scrollSnapAlign !== 'none')
  return points.length
    ? found.filter((node) => isWrapper(node) || computedStyleOf(node).scrollSnapAlign !== 'none')
    : found
}

function warnAboutOptions(pager: InternalPager): void {
  warnAboutSetup(
    pager,
    (hoc) => `Add \`${hoc[4].toLowerCase() + hoc.slice(5)}\` to \`behaviours\`.`,
  )
  if (!treeOf(pager.el).querySelector('[data-paginator-autoplay]'))
    warnIfUnstoppable(
      pager,
      'Add a button with `data-paginator-autoplay`, the AutoplayButton of plain HTML.',
    )
}

/** Turns a scroll container into a paginator. If it already is one, updates its options. */
export function createPaginator<Own = unknown>(
  root: Element | string | null | undefined,
  options?: PaginatorOptions & NoInfer<Own>,
): PaginatorInstance<Own> {
  const el = findRoot(root)
  const existing = instances().get(el)
  if (existing) {
    existing.update(options)
    return existing
  }
  if (pagerOf(el))
    throw Error(
      'snappy-scroll-paginator: this element is the root of a component. Use its apiRef or its methods.',
    )

  const axis = rangeOf(el, 'X') > rangeOf(el, 'Y') ? 'X' : 'Y'
  let given: PaginatorOptions = { ...options }
  const withDefaults = (): AllOptions => ({ axis, ...PRESET_DEFAULTS, ...defined(given) })
  const pager = createUncontrolledPager(withDefaults())
  const stops: Cleanup[] = []

  const methods: Pick<PaginatorInstance, 'on' | 'update' | 'destroy'> = {
    on(type, listener) {
      const stop = listenTo(el, type, listener)
      stops.push(stop)
      return stop
    },
    update(changes) {
      given = { ...given, ...changes }
      configure(pager, withDefaults(), changes?.page)
    },
    destroy() {
      if (!pager.running) return
      instances().delete(el)
      combine(...stops)()
    },
  }
  // The pager is the instance's prototype, so state such as `page` is always up to date.
  const instance = Object.assign(Object.create(pager) as PaginatorApi, methods)
  instances().set(el, instance)

  pager.on('plan', (plan) => (plan.nodes = itemsIn(el, given.items)))
  stops.unshift(attach(pager, el, [...standardBehaviours(given), ...(given.behaviours ?? [])]))
  if (hasEnv && process.env.NODE_ENV !== 'production') warnAboutOptions(pager)
  return instance
}
