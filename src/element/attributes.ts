// Parses and validates HTML attributes as options, for `<snappy-paginator>` and `initAll`.
import { DELAY, SPEED, timingOf } from '../features/autoplay/options'
import { ITEMS_PER_PAGE } from '../features/gallery/options'
import { DRAG_SPEED } from '../input/options'
import type { RootOptions } from '../presets/preset'
import { supports } from '../util/dom'
import { inRange, MILLISECONDS, parseNumber, PIXELS, type Range } from '../util/range'
import { warnOfAttribute } from '../util/warn'

const BOOLEAN = 'true|false'
const NUMBER = 'number'
const LENGTH = 'number|length'

/** The values that each option's attribute accepts. An attribute with no value means `true`. */
export const KINDS = {
  fullpage: BOOLEAN,
  sections: BOOLEAN,
  pin: BOOLEAN,
  steps: BOOLEAN,
  media: BOOLEAN,
  containScroll: BOOLEAN,
  snap: BOOLEAN,
  autoHeight: BOOLEAN,
  selectOnClick: BOOLEAN,
  wheel: BOOLEAN,
  swipe: BOOLEAN,
  drag: BOOLEAN,
  keyboard: BOOLEAN,
  announce: BOOLEAN,
  isEnabled: BOOLEAN,
  mayPaginate: BOOLEAN,
  releaseAtEdges: BOOLEAN,
  interruptible: BOOLEAN,
  ignoreMomentum: BOOLEAN,
  autoplayReverse: BOOLEAN,
  autoplayOnce: BOOLEAN,
  pauseOnHover: BOOLEAN,
  stopOnInteraction: BOOLEAN,
  loop: 'infinite|wrap|true|false',
  hash: 'replace|push|true|false',
  autoplay: 'true|false|number',
  page: NUMBER,
  initialPage: 'number|first|middle|last',
  autoplaySpeed: NUMBER,
  dragSpeed: NUMBER,
  dragThreshold: NUMBER,
  velocityThreshold: NUMBER,
  scrollWobbleThreshold: NUMBER,
  scrollDuration: NUMBER,
  scrollPause: NUMBER,
  itemsPerPage: 'number|auto',
  gap: LENGTH,
  scrollPadding: LENGTH,
  axis: 'x|y',
  align: 'start|center|end',
  scrollBy: 'page|item',
  wheelAxis: 'same|both',
  thumbs: 'id',
}

export type OptionName = keyof typeof KINDS

const RANGES: Partial<Record<OptionName, Range>> = {
  autoplay: DELAY,
  autoplaySpeed: SPEED,
  dragSpeed: DRAG_SPEED,
  dragThreshold: PIXELS,
  velocityThreshold: PIXELS,
  scrollWobbleThreshold: PIXELS,
  scrollDuration: MILLISECONDS,
  scrollPause: MILLISECONDS,
  itemsPerPage: ITEMS_PER_PAGE,
  gap: PIXELS,
  scrollPadding: PIXELS,
}

export const OPTIONS = /* @__PURE__ */ Object.keys(KINDS) as OptionName[]

export const attributeOf = (option: string): string =>
  option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

/**
 * The attribute names of an option: `items-per-page` and `itemsperpage`. A framework that renders
 * the element before it is upgraded sets `itemsPerPage` as an attribute, which HTML lower-cases.
 */
export const spellingsOf = (option: string): string[] => [attributeOf(option), option.toLowerCase()]

/** Parses an attribute's text. Returns undefined if it is not valid. */
function parse(option: OptionName, written: string): unknown {
  const words = KINDS[option].split('|')
  const text = written.trim()
  if (words.includes('id')) return text || undefined
  const word = text.toLowerCase() || 'true'
  const number = parseNumber(text)
  if (!Number.isNaN(number)) {
    // `itemsPerPage` must be positive, and a page index cannot be negative. Other numbers are
    // checked against `RANGES` by the caller.
    const isPossible = option === 'itemsPerPage' ? number > 0 : number >= 0 || option in RANGES
    return words.includes(NUMBER) && isPossible ? number : undefined
  }
  // Use `text` rather than `word`, because CSS variable names are case-sensitive.
  if (words.includes('length'))
    return text && (!supports(globalThis, 'CSS') || CSS.supports('padding', text))
      ? text
      : undefined
  if (word === NUMBER || !words.includes(word)) return undefined
  return /^(true|false)$/.test(word) ? word === 'true' : word
}

/** Reads one option from its attribute. A value that is not valid warns once. */
export function readAttribute(el: Element, option: OptionName, prefix = ''): unknown {
  const name = spellingsOf(option)
    .map((spelling) => prefix + spelling)
    .find((each) => el.hasAttribute(each))
  if (name === undefined) return undefined
  const value = parse(option, el.getAttribute(name) ?? '')
  if (value === undefined) warnOfAttribute(el, name, KINDS[option])
  const range = RANGES[option]
  if (typeof value !== 'number' || !range) return value
  if (option === 'autoplay' && value <= 0) {
    if (value) warnOfAttribute(el, name, 'a number of ms above 0')
    return false
  }

  const [lowest, highest] = range
  const valid = inRange(range, value, value)
  if (valid !== value) warnOfAttribute(el, name, `a number from ${lowest} to ${highest}`)
  return valid
}

/** Reads an element's attributes as options. */
export function readAttributes(el: Element, prefix = ''): RootOptions {
  const options: RootOptions = Object.fromEntries(
    OPTIONS.map((option) => [option, readAttribute(el, option, prefix)]),
  )
  options.role = el.getAttribute('role') ?? undefined
  const { autoplay, autoplaySpeed: speed, autoplayReverse: reverse, autoplayOnce: once } = options
  if (typeof speed === 'number' && speed && autoplay !== false) options.autoplay = { speed }
  else if (autoplay && (reverse || once))
    options.autoplay = { ...timingOf(options), reverse: !!reverse, once: !!once }
  return options
}
