import { swipe } from '../../input/swipe'
import { anyValue, declareOptions } from '../../pager/check'
import { canStep } from '../../pager/can-step'
import type { Source } from '../../pager/options'
import { persistentState, start } from '../../pager/pager'
import { currentItemOf, isAtEnd } from '../../pager/pages'
import { pagerOf } from '../../pager/registry'
import { writerOf } from '../../pager/root'
import { claimOfStep, type Guard, type Rule } from '../../pager/rules'
import type { InternalBehaviour, InternalPager } from '../../pager/internal'
import type { Move } from '../../pager/types'
import { notify } from '../../util/callbacks'
import { containsDeep, windowOf } from '../../util/dom'
import {
  addTo,
  after,
  combine,
  createCleanupSlot,
  listen,
  pathOf,
  type Cleanup,
} from '../../util/events'
import { containsMatch } from '../../util/query'
import { hasEnv } from '../../util/warn'
import { bringIntoView, isDue } from './in-view'
import { elementsIn, lengthOf, REACHED, stepsOf, type Step } from './list'
import type { StepsOptions } from './options'
import { watchPrint } from './print'

const createProgress = (): { page?: number; reached: WeakSet<Element> } => ({
  reached: new WeakSet(),
})

/** Whether a nested paginator can advance in a direction, without wrapping around its loop. */
const hasStepsLeft = (inner: InternalPager, direction: number): boolean =>
  claimOfStep(inner, direction, 'api')?.act !== undefined || !isAtEnd(inner, direction)

const touchesSteps = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
  type === 'attributes' ||
  [...addedNodes, ...removedNodes].some((node) => containsMatch(node, '[data-step]'))

/**
 * Reveals a page's `data-step` elements one gesture at a time before the page turns, like the
 * fragments of a presentation slide. A nested paginator with `data-step` takes one gesture for each
 * of its page turns.
 */
export const steps: InternalBehaviour<StepsOptions> = (pager) => {
  const { el } = pager
  const view = windowOf(el)
  const writer = writerOf(pager)
  const progress = persistentState(pager, createProgress)
  const { reached } = progress
  // The end that each nested paginator was last asked to go to. If it is controlled, its parent may
  // refuse the change, so the request is made only once.
  const requestedEnds = new WeakMap<InternalPager, number>()
  const nested = createCleanupSlot()
  let source: Source = 'layout'
  let isPrinting = false

  const isOn = (): boolean => pager.options.steps !== false && pager.settings.isEnabled
  const mark = (node: HTMLElement, isReached: boolean): void =>
    writer.set(node, REACHED, isReached || isPrinting || !isOn())

  /** Marks an element as fully reached or not reached. Sends a nested paginator to that end. */
  function setDone(node: HTMLElement, isDone: boolean): void {
    if (isDone) reached.add(node)
    else reached.delete(node)
    mark(node, isDone)
    const inner = isOn() ? pagerOf(node) : undefined
    const end = isDone ? (inner?.numPages ?? 0) : 0
    if (!inner || requestedEnds.get(inner) === end || !hasStepsLeft(inner, isDone ? 1 : -1)) return
    requestedEnds.set(inner, end)
    inner.request(end, { source: 'layout', immediate: true, enters: true, step: isDone ? -1 : 1 })
  }

  /** The step that a gesture in a direction takes or undoes. */
  function nextStep(direction: number): Step | undefined {
    if (!isOn() || pager.target !== pager.page) return undefined
    const isAvailable = ([node]: Step): boolean => {
      const inner = pagerOf(node)
      return inner ? hasStepsLeft(inner, direction) : reached.has(node) === direction < 0
    }
    return direction > 0 ? stepsOf(pager).find(isAvailable) : stepsOf(pager).findLast(isAvailable)
  }

  function take(direction: number, by: Source): void {
    const step = nextStep(direction)
    if (!step) return
    source = by
    const inner = pagerOf(step[0])
    if (!inner) for (const node of step) setDone(node, direction > 0)
    else if (canStep(inner, direction)) inner.step(direction, by)
    publish(true)
    const page = currentItemOf(pager)
    if (page && (inner ?? direction > 0)) bringIntoView(page, step[0])
  }

  /** Makes the first `stepIndex` steps of the current page reached, and the rest not reached. */
  function goToStep(stepIndex: number): void {
    let left = stepIndex
    for (const step of stepsOf(pager)) {
      const inner = pagerOf(step[0])
      if (inner) inner.request(left, { source: 'layout', immediate: true })
      else for (const node of step) setDone(node, left > 0)
      left -= lengthOf(step)
    }
  }

  /** Reaches the step that contains a node, and all the steps before it. */
  function reach(node: Element | null | undefined): void {
    const list = stepsOf(pager)
    const last = list.findLastIndex((step) => step.some((each) => containsDeep(each, node)))
    for (const [i, step] of list.slice(0, last + 1).entries())
      if (i < last || !pagerOf(step[0])) for (const each of step) setDone(each, true)
  }

  /**
   * Updates the attributes of the current page's steps, and emits events if the counts changed. A
   * nested paginator counts as one step for each page turn.
   */
  function publish(isStep = false): void {
    let stepIndex = 0
    let numSteps = 0
    let latest: Step = []
    for (const step of stepsOf(pager)) {
      const inner = pagerOf(step[0])
      const taken = isOn() ? (inner?.page ?? Number(reached.has(step[0]))) : lengthOf(step)
      for (const node of step) mark(node, inner ? stepIndex === numSteps : taken > 0)
      if (inner) requestedEnds.delete(inner)
      if (taken) latest = step
      stepIndex += taken
      numSteps += lengthOf(step)
    }
    writer.mark(latest, 'data-step-current')

    const hasStepped = isStep && stepIndex !== pager.stepIndex
    if (stepIndex === pager.stepIndex && numSteps === pager.numSteps) return
    pager.stepIndex = stepIndex
    pager.numSteps = numSteps
    pager.emit('change')
    if (!hasStepped) return
    pager.emit('step', source)
    notify(pager.options.onStep, stepIndex, el, { page: pager.page, numSteps })
  }

  /** Marks all steps on earlier pages as reached, and all steps on later pages as not reached. */
  function sync(isStep = false): void {
    const { items, pages } = pager.layout
    items.forEach((item, i) => {
      if (pages[i] === pager.page) return
      for (const node of elementsIn(pager, item)) setDone(node, pages[i] < pager.page)
    })
    const follow = ([node]: Step): Cleanup | undefined =>
      pagerOf(node)?.on('update', (move) => {
        source = move?.source ?? source
        publish(move !== undefined && move.source !== 'layout')
      })
    nested.put(combine(...stepsOf(pager).map(follow)))
    publish(isStep)
  }

  function onUpdate(move?: Move): void {
    const { page } = pager
    const from = progress.page
    progress.page = page
    // When wrapping around a loop or entering a pin, the page order is misleading, so use the
    // direction of entry: forwards starts with no steps reached, and backwards with all.
    if (move?.step && (move.enters ?? page !== from))
      for (const node of stepsOf(pager).flat()) setDone(node, move.step < 0)
    if (move?.stepIndex !== undefined) goToStep(move.stepIndex)
    else if (move?.target) reach(move.target)
    else if (from === undefined || move?.reveals) reach(el.querySelector(':target'))
    source = move?.source ?? source
    sync(move !== undefined && move.source !== 'layout' && page === from)
  }

  function reachNow(node: Element | null, by: Source): void {
    source = by
    reach(node)
    publish(true)
  }

  const rule: Rule = ({ direction, source: by, goesToEnd }) =>
    !goesToEnd && nextStep(direction) && { act: () => take(direction, by) }

  /** In a tall page, take a step that is in view before scrolling the page further. */
  const guard: Guard = (gesture, next) => {
    const { direction, isAlong, source: by } = gesture
    const claim = next(gesture)
    const page = currentItemOf(pager)
    const step = page && claim.content === page && isAlong && nextStep(direction)
    if (!step || !isDue(page, step[0], direction)) return claim
    return { act: () => pager.mayTurn() && take(direction, by) }
  }

  const additions = new view.MutationObserver((records) => records.some(touchesSteps) && sync())
  additions.observe(el, {
    childList: true,
    subtree: true,
    attributeFilter: ['data-step', 'data-step-order'],
  })

  if (hasEnv && process.env.NODE_ENV !== 'production')
    declareOptions(pager, { steps: anyValue, onStep: anyValue })
  start(pager, [swipe])
  return combine(
    pager.addRule(rule),
    addTo(pager.guards, guard),
    pager.on('update', onUpdate),
    listen(el, 'focusin', (event) => reachNow(pathOf(event)[0], 'focus')),
    listen(view, 'hashchange', () => reachNow(el.querySelector(':target'), 'hash')),
    watchPrint(view, (printing) => {
      isPrinting = printing
      sync()
    }),
    // Nested custom elements initialise slightly later than this one.
    after(0, () => sync()),
    nested.clear,
    () => additions.disconnect(),
  )
}
