import { swipe } from '../../input/swipe'
import { itemsOf } from '../../layout/layout'
import { anyValue, declareOptions } from '../../pager/check'
import type { Source } from '../../pager/options'
import { remember, start } from '../../pager/pager'
import { canStep, isAtEnd } from '../../pager/pages'
import { pagerOf } from '../../pager/registry'
import { writerOf } from '../../pager/root'
import { claimOfStep, type Rule } from '../../pager/rules'
import type { Behaviour, Move, Pager } from '../../pager/types'
import { lineageOf, windowOf } from '../../util/dom'
import { after, all, createSlot } from '../../util/events'
import { asFunction } from '../../util/range'
import { hasEnv } from '../../util/warn'
import type { StepsOptions } from './options'

const createProgress = (): { page?: number; reached: WeakSet<Element> } => ({
  reached: new WeakSet(),
})

/** The steps that a nested paginator has left in a direction. It does not go round its loop here. */
function hasMore(inner: Pager, direction: number): boolean {
  return claimOfStep(inner, direction, 'api')?.act !== undefined || !isAtEnd(inner, direction)
}

/** Gives each `data-step` in a page one gesture before the page turns. */
export const steps: Behaviour<StepsOptions> = (pager) => {
  const { el } = pager
  const writer = writerOf(pager)
  const progress = remember(pager, createProgress)
  const { reached } = progress
  const [nested, starting] = [createSlot(), createSlot()]
  let hasStarted = false
  const additions = new (windowOf(el).MutationObserver)(() => publish())
  let source: Source = 'layout'

  /** A nested paginator that is a step, or has steps, keeps those inside it. */
  function isOurs(step: Element): boolean {
    const between = lineageOf(step).slice(1)
    return between
      .slice(0, between.indexOf(el))
      .every(
        (node) =>
          !pagerOf(node) ||
          !(node.hasAttribute('data-step') || pagerOf(node)?.numSteps !== undefined),
      )
  }

  function stepsOf(page: number): HTMLElement[] {
    const inItem = (item: HTMLElement): HTMLElement[] => [
      ...(item.hasAttribute('data-step') && pagerOf(item) ? [item] : []),
      ...item.querySelectorAll<HTMLElement>('[data-step]'),
    ]
    return itemsOf(pager.layout, page).flatMap(inItem).filter(isOurs)
  }

  /** The step that a gesture in a direction takes or undoes. */
  function nextStep(direction: number): HTMLElement | undefined {
    if (pager.options.steps === false || pager.target !== pager.page) return undefined
    const isOpen = (step: HTMLElement): boolean => {
      const inner = pagerOf(step)
      return inner ? hasMore(inner, direction) : reached.has(step) === direction < 0
    }
    const list = stepsOf(pager.page)
    return direction > 0 ? list.find(isOpen) : list.findLast(isOpen)
  }

  function take(direction: number, by: Source): void {
    const step = nextStep(direction)
    if (!step) return
    source = by
    const inner = pagerOf(step)
    if (inner) {
      if (canStep(inner, direction)) inner.step(direction, by)
    } else if (direction > 0) reached.add(step)
    else reached.delete(step)
    publish(true)
  }

  /** Marks the steps, and tells of a change. A nested paginator counts one for each of its turns. */
  function publish(isStep = false): void {
    const isOn = pager.options.steps !== false && pager.settings.isEnabled
    let stepIndex = 0
    let numSteps = 0
    for (const step of stepsOf(pager.page)) {
      const inner = pagerOf(step)
      const isReached = inner ? stepIndex === numSteps : reached.has(step)
      writer.set(step, 'data-step-reached', isReached || !isOn)
      stepIndex += inner?.page ?? Number(isReached)
      numSteps += inner ? Math.max(0, inner.numPages - 1) : 1
    }
    const hasStepped = isStep && stepIndex !== pager.stepIndex
    if (stepIndex === pager.stepIndex && numSteps === pager.numSteps) return
    pager.stepIndex = stepIndex
    pager.numSteps = numSteps
    pager.emit('change')
    if (!hasStepped) return
    pager.emit('step', source)
    asFunction(pager.options.onStep)?.(stepIndex, el, { page: pager.page, numSteps })
  }

  function enter(isFromBehind: boolean): void {
    for (const step of stepsOf(pager.page)) {
      if (isFromBehind) reached.add(step)
      else reached.delete(step)
      const move = { source: 'layout', immediate: true, enters: true, step: isFromBehind ? -1 : 1 }
      pagerOf(step)?.request(isFromBehind ? Infinity : 0, move)
    }
  }

  function watchPage(): void {
    additions.disconnect()
    for (const item of itemsOf(pager.layout, pager.page))
      additions.observe(item, { childList: true, subtree: true, attributeFilter: ['data-step'] })
    const follow = (inner?: Pager): (() => void) | undefined =>
      inner?.on('update', (move) => {
        source = move?.source ?? source
        publish(move !== undefined && move.source !== 'layout')
      })
    nested.put(all(...stepsOf(pager.page).map((step) => follow(pagerOf(step)))))
    publish()
  }

  function onUpdate(move?: Move): void {
    const from = progress.page
    progress.page = pager.page
    const hasTurned = from !== undefined && from !== pager.page && move?.source !== 'layout'
    if (move && (hasTurned || move.enters)) enter((move.step ?? pager.page - (from ?? 0)) < 0)
    watchPage()
    // Custom elements inside this one start a moment after it.
    if (!hasStarted) starting.put(after(0, watchPage))
    hasStarted = true
  }

  const rule: Rule = ({ direction, source: by, goesToEnd }) =>
    !goesToEnd && nextStep(direction) && { act: () => take(direction, by) }

  if (hasEnv && process.env.NODE_ENV !== 'production')
    declareOptions(pager, { steps: anyValue, onStep: anyValue })
  start(pager, [swipe])
  return all(pager.addRule(rule), pager.on('update', onUpdate), nested.clear, starting.clear, () =>
    additions.disconnect(),
  )
}
