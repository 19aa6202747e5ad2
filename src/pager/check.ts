// Option validation for development builds: warns about each invalid value, and says which value is
// used instead.
import { inRange, toNumber, type Range } from '../util/range'
import { getOrCreate, shared } from '../util/shared'
import { warnOnce } from '../util/warn'
import type { PagerOptions, StartOptions } from './options'
import { isPageName } from './settings'
import type { InternalPager } from './internal'

/** Returns advice on how to fix an invalid value, or undefined if the value is valid. */
export type Check = (value: unknown) => string | undefined

export const anyValue: Check = () => undefined

export const callable: Check = (value) =>
  value && typeof value !== 'function' ? 'Pass a function. It is ignored.' : undefined

export const oneOf =
  (...choices: string[]): Check =>
  (value) =>
    choices.includes(value as string)
      ? undefined
      : `Pass one of "${choices.join('", "')}". Using the default.`

export const anyText: Check = (value) =>
  typeof value === 'string' ? undefined : 'Pass a string. Using the default.'

export const within =
  (range: Range): Check =>
  (value) => {
    const valid = inRange(range, value, 'the default')
    if (valid === toNumber(value)) return undefined
    return `Pass a number from ${range[0]} to ${range[1]}. Using ${valid}.`
  }

/** The checks that a pager's behaviours have declared, keyed by option name. */
export const checksOf = (pager: InternalPager): Record<string, Check> =>
  getOrCreate(
    shared('checks', () => new WeakMap<InternalPager, Record<string, Check>>()),
    pager,
    () => ({}),
  )

/** Declares the options that a behaviour reads. Name a nested option as `outer.inner`. */
export function declareOptions(pager: InternalPager, checks: Record<string, Check>): void {
  Object.assign(checksOf(pager), checks)
}

/** Warns once if a value is given and fails its check. */
export function checkValue(owner: object, name: string, value: unknown, check: Check): void {
  const fix = value == null ? undefined : check(value)
  if (fix) warnOnce(owner, name, 'is', value, fix)
}

const checkedPagers = /* @__PURE__ */ new WeakSet<InternalPager>()
/** A page that was valid stays so when the list shrinks, because the parent is about to be told. */
const validPages = /* @__PURE__ */ new WeakMap<InternalPager, number>()

function checkPage(pager: InternalPager, { page, initialPage }: PagerOptions & StartOptions): void {
  // `initialPage` is checked only once, and its warning names `initialPage` instead of `page`.
  const value = page ?? initialPage
  const name = Object.is(value, initialPage) ? 'initialPage' : 'page'
  const isSettled = name === 'initialPage' && checkedPagers.has(pager)
  checkedPagers.add(pager)
  if (value == null || isSettled || isPageName(value)) return
  if (Number.isInteger(value) && value >= 0 && value < pager.numPages) validPages.set(pager, value)
  const mayBeValid = Number.isInteger(value) && value >= 0 && !pager.numPages
  if (mayBeValid || validPages.get(pager) === value) return
  const range = `With \`numPages\` ${pager.numPages}, pass a whole number from 0 to below it.`
  warnOnce(pager, name, `is ${value}. ${range} Using ${pager.page}.`)
}

export const checkLoop: Check = (value) =>
  !value || value === true || value === 'wrap' || value === 'infinite'
    ? undefined
    : 'Pass "infinite" or "wrap". Using "wrap".'

const OWN_CHECKS: Record<string, Check> = {
  axis: (value) =>
    /^[xy]$/i.test(value as string) ? undefined : 'Pass Axis.X or Axis.Y. Using Y.',
  loop: checkLoop,
  canPaginate: callable,
  onRefuse: callable,
  'labels.page': callable,
  'labels.slide': anyText,
  'labels.dots': anyText,
  'labels.scrollbar': anyText,
  'labels.prev': anyText,
  'labels.next': anyText,
  'labels.start': anyText,
  'labels.stop': anyText,
}

export function checkOptions(pager: InternalPager): void {
  const { options, layout } = pager
  const { numPages } = options
  const isCount = Number.isSafeInteger(numPages) && toNumber(numPages) > 0
  if (!isCount && (numPages != null || layout.kind === 'even'))
    warnOnce(
      pager,
      'numPages',
      'is',
      numPages,
      `Pass a whole number from 1. Using ${pager.numPages}.`,
    )
  checkPage(pager, options)

  const member = (outer: unknown, name: string): unknown =>
    (outer as Partial<Record<string, unknown>> | undefined)?.[name]
  for (const [name, check] of Object.entries({ ...OWN_CHECKS, ...checksOf(pager) }))
    checkValue(pager, name, name.split('.').reduce(member, options), check)
}
