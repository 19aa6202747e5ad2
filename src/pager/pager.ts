import { toAxis } from '../util/axis'
import { all, type Cleanup } from '../util/events'
import { clamp, round } from '../util/math'
import { warnOnce } from '../util/warn'
import { checkOptions } from './check'
import type { Behaviour, Move, PageName, Pager, PagerOptions, Source } from './types'

/** A root knows its pager, so that separately bundled copies of the package find each other. */
type Root = { _snappy?: Pager }

/** The pager whose root is `node`, if any. */
export const pagerOf = (node: EventTarget): Pager | undefined => (node as Root)._snappy

/** The index that a number or a page's name stands for; NaN for anything else. */
export const indexOfPage = (page: number | string, last: number): number =>
  ({ first: 0, middle: last >> 1, last })[page as PageName] ?? +page

/**
 * Makes the object that behaviours share. It holds no page state of its own: it reports a wish
 * through `onPaginate`, calls `askOwner`, and takes the `page` of the next `update` as the answer.
 */
export const createPager = (options: PagerOptions, askOwner: () => void): Pager => {
  const listeners = new Set<[string, (detail: never) => unknown]>()
  // Pages that were reported and have not come back as `page` yet, oldest first.
  const unanswered: number[] = []
  let pending: Move | undefined
  let hadPages: number

  const toPage = (value?: number): number => clamp(round(value!), 0, pager.numPages - 1)

  const report = (page: number, previousPage: number, source: Source): void =>
    pager.options.onPaginate?.(page, pager.el, {
      triggeredFromScroll: source === 'wheel' || source === 'scroll',
      source,
      previousPage,
    })

  const readPage = (): number => {
    const count = pager.layout?.offsets.length ?? pager.options.numPages!
    pager.numPages = clamp(round(count), 0, Infinity)
    const page = (pager.page = pager.target = toPage(pager.options.page))
    pager.isFirst = !page
    pager.isLast = page >= pager.numPages - 1
    return page
  }

  const pager = { options, isScrolling: false } as Pager<{ interruptible?: boolean }>

  pager.on = (...listener) => {
    listeners.add(listener)
    return () => listeners.delete(listener)
  }

  pager.emit = (type, detail) =>
    listeners.forEach(([name, listener]) => name === type && listener(detail as never))

  pager.request = (asked, move) => {
    const previous = pager.target
    const page = (pager.target = toPage(asked))
    pending = move
    if (page !== previous) {
      unanswered.push(page)
      report(page, previous, move.source)
    }
    askOwner()
  }

  pager.beside = (direction) => {
    const { target, numPages } = pager
    const page = toPage(
      pager.options.loop ? (target + direction + numPages) % numPages : target + direction,
    )
    return page === target ? undefined : page
  }

  pager.step = (step, source) => {
    const page = pager.beside(step)
    if (page! >= 0) pager.request(page!, { source, step })
  }

  pager.mayTurn = () =>
    pager.options.mayPaginate !== false &&
    !(pager.isAnimating ? !pager.options.interruptible : Date.now() < pager.pausedUntil!)

  pager.next = () => pager.step(1, 'api')
  pager.prev = () => pager.step(-1, 'api')

  pager.goTo = (page, how) => {
    const index = indexOfPage(page, pager.numPages - 1)
    if (!isNaN(index)) pager.request(index, { source: 'api', ...how })
    else if (process.env.NODE_ENV !== 'production') {
      warnOnce(pager, 'goTo', `got ${page}. Pass an index, "first", "middle" or "last".`)
    }
  }

  pager.setScrolling = (isScrolling) => {
    if (isScrolling === pager.isScrolling) return
    pager.isScrolling = isScrolling
    pager.emit('change')
    pager.options[isScrolling ? 'onScrollStart' : 'onScrollEnd']?.(pager.page, pager.el)
  }

  pager.update = (answer) => {
    // Any other update would read as a refusal of the request that is on its way.
    if (!answer && pager.target !== pager.page) return
    const next = (pager.options = answer ?? pager.options)
    pager.axis = toAxis(next.axis)
    pager.isFree = next.snap === false || next.isEnabled === false
    pager.emit('options')

    const { page: previous, target } = pager
    const page = readPage()
    const isGranted = pending && page === target
    const echo = unanswered.lastIndexOf(page) + 1
    const isNews = hadPages && page !== previous && !echo
    // A refused request is still a move: back to the page, if the root has left it.
    const move = !hadPages
      ? { source: 'layout', immediate: true }
      : isGranted
        ? pending
        : pending || page !== previous
          ? { source: 'prop' }
          : undefined
    if (isGranted || page !== previous) unanswered.splice(0, echo || Infinity)
    pending = undefined
    hadPages = pager.numPages

    if (process.env.NODE_ENV !== 'production') checkOptions(pager)
    pager.emit('update', move)
    pager.emit('change')
    if (isNews && hadPages) report(page, previous, 'prop')
  }

  readPage()
  return pager
}

/** Binds a pager to its root, and starts its behaviours. One listed twice starts once. */
export const attach = (pager: Pager, el: HTMLElement, behaviours: Behaviour<never>[]): Cleanup => {
  ;(el as Root)._snappy = pager
  pager.el = el
  const stop = all(
    ...[...new Set(behaviours)].map((behaviour) => behaviour(pager as never)),
    () => delete (el as Root)._snappy,
  )
  pager.update()
  return stop
}
