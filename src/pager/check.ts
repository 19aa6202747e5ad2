// Development builds name each option whose value had to be replaced.
import { warnOnce } from '../util/warn'
import type { AllOptions } from './options'
import { inRange, RANGES, toNumber, type Ranged } from './ranges'
import { isPageName } from './settings'
import type { Pager } from './types'

const AMOUNTS = [
  'pageSize',
  'scrollDuration',
  'scrollPause',
  'velocityThreshold',
  'scrollWobbleThreshold',
  'dragSpeed',
  'dragThreshold',
] as const

const FUNCTIONS = ['scrollTo', 'jumpTo', 'canPaginate', 'effect'] as const

/** Warns if a number is given and lies outside its range. `label` is the name that users know. */
export function checkRange(
  owner: object,
  name: Ranged,
  value: unknown,
  label: string = name,
): void {
  const valid = inRange(name, value, 'the default')
  if (value == null || valid === toNumber(value)) return
  const [lowest, highest] = RANGES[name]
  const range = `Pass a number from ${lowest} to ${highest}.`
  warnOnce(owner, label, 'is', value, `${range} Using ${valid}.`)
}

const judged = /* @__PURE__ */ new WeakSet<Pager>()

function checkPage(pager: Pager, { page, initialPage }: AllOptions): void {
  // The start page is judged once, and by its own name.
  const value = page ?? initialPage
  const name = Object.is(value, initialPage) ? 'initialPage' : 'page'
  const isSettled = name === 'initialPage' && judged.has(pager)
  judged.add(pager)
  if (value == null || isSettled || isPageName(value)) return
  if (Number.isInteger(value) && value >= 0 && value < (pager.numPages || Infinity)) return
  const range = `With \`numPages\` ${pager.numPages}, pass a whole number from 0 to below it.`
  warnOnce(pager, name, `is ${value}. ${range} Using ${pager.page}.`)
}

export function checkOptions(pager: Pager): void {
  const options: AllOptions = pager.options
  const { axis, numPages, loop, itemsPerPage, autoplay } = options
  const complain = (name: keyof AllOptions, mend: string): void =>
    warnOnce(pager, name, 'is', options[name], mend)

  if (axis != null && !/^[xy]$/i.test(axis)) complain('axis', 'Pass Axis.X or Axis.Y. Using Y.')
  const isCount = Number.isSafeInteger(numPages) && toNumber(numPages) > 0
  if (!isCount && (numPages != null || !pager.parts.remeasure))
    complain('numPages', `Pass a whole number from 1. Using ${pager.numPages}.`)
  checkPage(pager, options)

  const isServed = loop === true || loop === 'wrap' || (loop === 'infinite' && pager.parts.canLoop)
  if (loop && !isServed)
    complain('loop', 'Pass "wrap", or "infinite" to a Carousel or through withLoop. Using "wrap".')
  if (itemsPerPage != null && itemsPerPage !== 'auto') {
    if (toNumber(itemsPerPage) > 0) checkRange(pager, 'itemsPerPage', itemsPerPage)
    else complain('itemsPerPage', 'Pass a number above 0, or "auto". Using 1.')
  }

  if (autoplay && typeof autoplay === 'object')
    checkRange(pager, 'autoplaySpeed', autoplay.speed, 'autoplay.speed')
  else if (toNumber(autoplay) > 0) checkRange(pager, 'autoplay', autoplay)
  else if (autoplay !== 0 && typeof autoplay !== 'boolean' && autoplay != null)
    complain('autoplay', 'Pass the ms between steps, { speed } or true. It stays off.')

  for (const name of AMOUNTS) checkRange(pager, name, options[name])
  for (const name of ['gap', 'scrollPadding'] as const)
    if (typeof options[name] === 'number') checkRange(pager, name, options[name])
  for (const name of FUNCTIONS)
    if (options[name] && typeof options[name] !== 'function')
      complain(name, 'Pass a function. It is ignored.')
}
