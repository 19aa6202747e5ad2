import type { AutoplayOptions } from '../behaviours/autoplay'
import type { DragOptions } from '../behaviours/drag'
import type { EffectsOptions } from '../behaviours/effects'
import type { HashOptions } from '../behaviours/hash'
import type { KeyboardOptions } from '../behaviours/keyboard'
import type { MeasuringOptions } from '../behaviours/measuring'
import type { ScrollingOptions } from '../behaviours/scrolling'
import type { SelectingOptions } from '../behaviours/selecting'
import type { WheelOptions } from '../behaviours/wheel'
import { rangeOf } from '../layout/scroller'
import { attach, pagerOf } from '../pager/pager'
import type { Behaviour, Pager, PagerOptions, PaginatorApi } from '../pager/types'
import { FEEL, FENCE_CSS } from '../presets/preset'
import { adoptStyles } from '../util/styles'
import { all, type Cleanup } from '../util/events'
import { defined } from '../util/pick'
import { listenTo, type PaginatorEventDetail, type PaginatorEventType } from './dispatching'
import { recordWrites } from './restore'
import { createOwnPager, STANDARD } from './start'

export interface PaginatorOptions
  extends
    Omit<PagerOptions, 'numPages'>,
    WheelOptions,
    ScrollingOptions,
    MeasuringOptions,
    SelectingOptions,
    KeyboardOptions,
    DragOptions,
    AutoplayOptions,
    HashOptions,
    EffectsOptions {
  /** The page to start on. Default: 0. */
  initialPage?: number
  /** A selector that picks the items among the root's descendants. Default: its children. */
  items?: string
  /** Behaviours to add to the wheel, scrolling, layout, events and controls. Read once. */
  behaviours?: Behaviour<never>[]
}

export interface PaginatorInstance<Own = unknown> extends PaginatorApi {
  /** Listens to this paginator's events, not to those of nested ones. Returns the remover. */
  on(type: PaginatorEventType, listener: (detail: PaginatorEventDetail) => void): Cleanup
  /** Changes the given options, and measures again. */
  update(options?: PaginatorOptions & Partial<Own>): void
  /** Stops the paginator and restores the DOM. */
  destroy(): void
}

type Enhanced = Pager<PaginatorOptions> & { instance?: PaginatorInstance }

/** Turns an existing scroller into a paginator. On one that already is, it updates the options. */
export const createPaginator = <Own = unknown>(
  root: Element | string | null | undefined,
  options?: PaginatorOptions & NoInfer<Own>,
): PaginatorInstance<Own> => {
  const el = (typeof root === 'string' ? document.querySelector(root) : root) as HTMLElement
  if (!el?.children) {
    throw Error(
      `snappy-scroll-paginator: found no element for "${root}". Check the selector, and run this after the markup.`,
    )
  }
  const existing = (pagerOf(el) as Enhanced | undefined)?.instance
  if (existing) {
    existing.update(options)
    return existing
  }

  if (pagerOf(el)) {
    throw Error(
      'snappy-scroll-paginator: this element is the root of a component. Use its apiRef or its methods.',
    )
  }

  const axis = rangeOf(el, 'X') > rangeOf(el, 'Y') ? 'X' : 'Y'
  let given: PaginatorOptions = { ...options }
  const optionsAt = (page?: number): PagerOptions => ({ axis, ...FEEL, ...defined(given), page })
  const pager = createOwnPager(optionsAt(given.page ?? given.initialPage)) as Enhanced

  pager.findItems = () => {
    const found = [...(given.items ? el.querySelectorAll(given.items) : el.children)]
    // Where only some of them are snap points, those are the items.
    const points = found.filter((item) => getComputedStyle(item).scrollSnapAlign !== 'none')
    return points[0] ? points : found
  }
  adoptStyles(el, FENCE_CSS)

  const restore = recordWrites(pager, el)
  const stops: Cleanup[] = []
  // It reads its state through its prototype, so that is always current.
  const instance = (pager.instance = Object.assign(Object.create(pager) as PaginatorApi, {
    on: (type, listener) => {
      stops.push(listenTo(el, type, listener))
      return stops.at(-1)!
    },
    update: (changes) => {
      given = { ...given, ...changes }
      if (pagerOf(el) === pager) pager.remeasure!(optionsAt(changes?.page ?? pager.options.page))
    },
    destroy: () => {
      if (pagerOf(el) === pager) all(...stops, restore)()
    },
  } satisfies Partial<PaginatorInstance>))

  stops.unshift(attach(pager, el, [...STANDARD, ...(given.behaviours ?? [])]))
  return instance
}
