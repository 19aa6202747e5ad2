import { announcing } from '../behaviours/announcing'
import type { AutoplayOptions } from '../behaviours/autoplay'
import type { DragOptions } from '../behaviours/drag'
import type { EffectsOptions } from '../behaviours/effects'
import { focusing } from '../behaviours/focusing'
import { following } from '../behaviours/following'
import { freeStepping } from '../behaviours/free-stepping'
import { grouping } from '../behaviours/grouping'
import type { HashOptions } from '../behaviours/hash'
import type { KeyboardOptions } from '../behaviours/keyboard'
import { measuring, type MeasuringOptions } from '../behaviours/measuring'
import { scrolling, type ScrollingOptions } from '../behaviours/scrolling'
import { selecting, type SelectingOptions } from '../behaviours/selecting'
import { visibility } from '../behaviours/visibility'
import { wheel, type WheelOptions } from '../behaviours/wheel'
import { rangeOf } from '../layout/scroller'
import { springScrollTo } from '../motion/spring'
import { attach, createPager, pagerOf } from '../pager/pager'
import type { Behaviour, Pager, PagerOptions, PaginatorApi } from '../pager/types'
import { all, type Cleanup } from '../util/events'
import { defined } from '../util/pick'
import { controls } from './controls'
import {
  dispatching,
  listenTo,
  type PaginatorEventDetail,
  type PaginatorEventType,
} from './dispatching'
import { recordWrites } from './restore'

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
export function createPaginator<Own = unknown>(
  root: Element | string | null | undefined,
  options?: PaginatorOptions & NoInfer<Own>,
): PaginatorInstance<Own> {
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

  const axis = rangeOf(el, 'X') > rangeOf(el, 'Y') ? 'X' : 'Y'
  let given: PaginatorOptions = { ...options }
  let isAlive = true

  const optionsAt = (page?: number): PagerOptions & ScrollingOptions => ({
    axis,
    scrollTo: springScrollTo,
    interruptible: true,
    releaseAtEdges: true,
    ...defined(given),
    page,
  })
  const pager = createPager(
    optionsAt(given.page ?? given.initialPage),
    () => isAlive && pager.update(optionsAt(pager.target)),
  ) as Enhanced

  pager.findItems = () => {
    const found = [...(given.items ? el.querySelectorAll(given.items) : el.children)]
    // Where only some of them are snap points, those are the items.
    const points = found.filter((item) => getComputedStyle(item).scrollSnapAlign !== 'none')
    return points[0] ? points : found
  }
  // A page that no longer exists must not come back with the next item.
  pager.on('update', () => pager.numPages && (pager.options.page = pager.page))

  const restore = recordWrites(pager, el)
  const stops: Cleanup[] = []
  const instance = (pager.instance = Object.assign(Object.create(pager) as PaginatorApi, {
    on: (type, listener) => {
      const stop = listenTo(el, type, listener)
      stops.push(stop)
      return stop
    },
    update: (changes) => {
      given = { ...given, ...changes }
      if (isAlive) pager.remeasure!(optionsAt(changes?.page ?? pager.options.page))
    },
    destroy: () => {
      if (!isAlive) return
      isAlive = false
      all(...stops, restore)()
    },
  } satisfies Partial<PaginatorInstance>))

  stops.unshift(
    attach(pager, el, [
      dispatching,
      wheel,
      scrolling,
      measuring,
      following,
      focusing,
      announcing,
      grouping,
      visibility,
      freeStepping,
      selecting,
      controls,
      ...(given.behaviours ?? []),
    ]),
  )
  return instance
}
