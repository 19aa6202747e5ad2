// Creates a pager, and attaches it to a root (the scroll container). A pager is the
// framework-independent core of a paginator: state and events that its behaviours share.
import { uniformLayout } from '../layout/layout'
import { batch, callSafely } from '../util/callbacks'
import { isElement } from '../util/dom'
import { addTo, noop, type Cleanup } from '../util/events'
import { clamp } from '../util/math'
import { getOrCreate } from '../util/shared'
import { hasEnv, warnOnce } from '../util/warn'
import { canStep } from './can-step'
import type { PagerOptions } from './options'
import { createPageStore } from './page-state/store'
import type { UpdateEvent } from './page-state/types'
import { idOfPage, indexOfPage, pageAround, toPage, turn } from './pages'
import { pagers } from './registry'
import { claimOfStep } from './rules'
import { readSettings } from './settings'
import type { InternalBehaviour, InternalPager } from './internal'

/** Creates a pager. It calls `askParent` when it needs the parent to call `update` again. */
export function createPager(options: PagerOptions, askParent: () => void): InternalPager {
  const listeners = new Map<string, Set<(detail: never) => unknown>>()
  const settings = readSettings(options)
  const page = toPage(settings.page, settings.numPages)
  // The running update, and those that behaviours have started during it.
  const updates: [UpdateEvent['type'], PagerOptions | undefined][] = []

  function runUpdate(type: UpdateEvent['type'], newOptions: PagerOptions | undefined): void {
    pager.options = newOptions ?? pager.options
    if (!pager.running) return

    for (const { options } of pager.forwarded) pager.options = { ...pager.options, ...options }
    pager.settings = readSettings(pager.options)
    pager.axis = pager.settings.axis
    if (pager.layout.kind === 'even') pager.numPages = pager.settings.numPages
    pager.emit('options')
    store.update(type)
  }

  /** Updates run one after another, so that all behaviours see each of them in the same order. */
  function queueUpdate(type: UpdateEvent['type'], newOptions?: PagerOptions): void {
    if (updates.push([type, newOptions]) > 1) return
    batch(() => {
      for (const update of updates) callSafely(() => runUpdate(...update))
      updates.length = 0
    })
  }

  const pager: InternalPager = {
    // `attach` sets it before any behaviour runs.
    el: undefined as never,
    options,
    settings,
    axis: settings.axis,
    page,
    get pageId() {
      return pager.running ? idOfPage(pager) : undefined
    },
    target: page,
    numPages: settings.numPages,
    isFirst: page === 0,
    isLast: page >= settings.numPages - 1,
    get canPrev() {
      return canStep(pager, -1)
    },
    get canNext() {
      return canStep(pager, 1)
    },
    get progress() {
      return pager.readProgress?.() ?? clamp(pager.page / (pager.numPages - 1), 0, 1)
    },
    isScrolling: false,
    isDragging: false,
    layout: uniformLayout(settings.numPages, 0, 0),
    rules: new Set(),
    guards: new Set(),
    readers: new Set(),
    addRule: (rule) => addTo(pager.rules, rule),
    forwarded: new Set(),
    running: null,
    revision: 0,
    get store() {
      return store
    },
    update: (newOptions) => queueUpdate(newOptions ? 'rendered' : 'measured', newOptions),
    request: (to, move) => store.request(to, move),
    remeasure() {
      pager.emit('stale')
      pager.update()
    },
    hasListener: (type) => !!listeners.get(type)?.size,

    on(type, listener) {
      const set = getOrCreate(
        listeners,
        type as string,
        () => new Set<(detail: never) => unknown>(),
      )
      // Wrapped so that the same function can be added twice and each removed separately.
      return addTo(set, (detail: never): unknown => listener(detail))
    },
    emit(type, detail) {
      if (type === 'change') pager.revision++
      batch(() =>
        listeners.get(type)?.forEach((listener) => callSafely(() => listener(detail as never))),
      )
    },
    beside(direction) {
      const { target, numPages } = pager
      const next = target + direction
      const to = toPage(pager.settings.loop ? (next + numPages) % numPages : next, numPages)
      return to === target ? undefined : to
    },
    step(direction, source): void {
      const claim = claimOfStep(pager, direction, source)
      if (claim) claim.act?.()
      else turn(pager, direction, source)
    },
    mayTurn: () => pager.settings.mayPaginate && !pager.viewport?.isLocked(),
    next: () => pager.step(1, 'api'),
    prev: () => pager.step(-1, 'api'),
    goTo(to, how) {
      const index = isElement(to) ? (pageAround(pager, to) ?? NaN) : indexOfPage(to, pager.numPages)
      if (!Number.isNaN(index)) pager.request(index, { source: 'api', ...how })
      else if (hasEnv && process.env.NODE_ENV !== 'production') {
        const fix = 'Pass an index, "first", "middle", "last" or an element in a page.'
        warnOnce(pager, 'goTo', 'got', to, fix)
      }
    },
  }
  const store = createPageStore(pager, { askParent, onTimeout: () => queueUpdate('timeout') })
  return pager
}

/** Starts behaviours on an attached pager, skipping any that are already running. */
export function start(pager: InternalPager, behaviours: InternalBehaviour<never>[]): void {
  for (const behaviour of behaviours) {
    if (pager.running?.has(behaviour)) continue
    const stop = callSafely(() => behaviour(pager as InternalPager<never>))
    pager.running?.set(behaviour, typeof stop === 'function' ? stop : noop)
  }
}

/** Binds a pager to its root, and starts its behaviours. The clean-up restores the DOM. */
export function attach(
  pager: InternalPager,
  el: HTMLElement,
  behaviours: InternalBehaviour<never>[],
): Cleanup {
  const running = new Map<InternalBehaviour<never>, Cleanup>()
  pagers().set(el, pager)
  pager.el = el
  pager.running = running
  pager.settings = readSettings(pager.options)
  start(pager, [...behaviours, ...[...pager.forwarded].flatMap((each) => each.behaviours)])
  pager.update(pager.options)

  return () =>
    batch(() => {
      pager.running = null
      pager.store.pause()
      pager.viewport?.stop()
      for (const stop of running.values()) callSafely(stop)
      pager.writer?.restore()
      pagers().delete(el)
    })
}

const persistentStates = /* @__PURE__ */ new WeakMap<InternalPager, Map<object, object>>()

/**
 * Per-pager state that survives when behaviours restart because the root was hidden or moved. It
 * holds such things as the visitor's choices. `create` is also the key of the state.
 */
export function persistentState<State extends object>(
  pager: InternalPager,
  create: (pager: InternalPager) => State,
): State {
  const own = getOrCreate(persistentStates, pager, () => new Map<object, object>())
  return getOrCreate(own, create as object, () => create(pager)) as State
}
