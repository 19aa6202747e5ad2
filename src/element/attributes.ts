import { warnOfAttribute } from '../util/warn'

const BOOLEAN = 'true|false'
const NUMBER = 'number'
const LENGTH = 'number|length'

/** What each attribute may hold. A bare attribute, and `true`, mean the first word. */
const KINDS: Record<string, string> = {
  fullpage: BOOLEAN,
  'contain-scroll': BOOLEAN,
  snap: BOOLEAN,
  'auto-height': BOOLEAN,
  'select-on-click': BOOLEAN,
  drag: BOOLEAN,
  keyboard: BOOLEAN,
  'is-enabled': BOOLEAN,
  'may-paginate': BOOLEAN,
  'release-at-edges': BOOLEAN,
  interruptible: BOOLEAN,
  'ignore-momentum': BOOLEAN,
  loop: 'infinite|wrap|true|false',
  hash: 'replace|push|true|false',
  autoplay: 'true|false|number',
  page: NUMBER,
  'initial-page': NUMBER,
  'autoplay-speed': NUMBER,
  'drag-speed': NUMBER,
  'velocity-threshold': NUMBER,
  'scroll-wobble-threshold': NUMBER,
  'scroll-duration': NUMBER,
  'scroll-pause': NUMBER,
  'items-per-page': 'number|auto',
  gap: LENGTH,
  'scroll-padding': LENGTH,
  axis: 'x|y',
  align: 'start|center|end',
  'scroll-by': 'page|item',
  'wheel-axis': 'same|both',
}

export const ATTRIBUTES: string[] = /* @__PURE__ */ Object.keys(KINDS)

/** A bare `autoplay` steps at this interval. */
const AUTOPLAY_MS = 4000

/** The value of an attribute's text; undefined if it cannot be read. */
const parse = (name: string, text: string): unknown => {
  const words = KINDS[name].split('|')
  const number = +text.replace(/(\d) *(px|ms)$/, '$1').replace(/s$/, 'e3')
  // Only a speed may be negative, and a view cannot hold no items.
  const least = /speed/.test(name) ? -Infinity : /items/.test(name) ? 0 : -1
  if (words.includes(NUMBER) && number > least) return number
  if (KINDS[name] === LENGTH && CSS.supports('padding', text)) return text
  if (!words.includes(text) || /number|length/.test(text)) return undefined
  return text === 'true' ? words[0] === text || words[0] : text !== 'false' && text
}

/** Reads an element's attributes as options. One that cannot be read warns once, and is left out. */
export const readAttributes = (el: Element, prefix: string): Record<string, unknown> => {
  const options: Record<string, unknown> = {}
  for (const name of ATTRIBUTES) {
    const written = el.getAttribute(prefix + name)
    if (written === null) continue
    const value = parse(name, written.trim().toLowerCase() || 'true')
    if (value === undefined) warnOfAttribute(el, prefix + name, KINDS[name])
    options[name.replace(/-./g, (pair) => pair[1].toUpperCase())] = value
  }

  const { autoplay, autoplaySpeed: speed } = options
  options.autoplay =
    speed && autoplay !== false ? { speed } : autoplay === true ? AUTOPLAY_MS : autoplay
  return options
}
