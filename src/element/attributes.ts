/** Says what an attribute may hold, separated by `|`. A bare attribute means the first word. */
const BOOLEAN = 'true|false'
const NUMBER = 'number'
const LENGTH = 'number|length'

const KINDS: Record<string, string> = {
  fullpage: BOOLEAN,
  axis: 'x|y',
  page: NUMBER,
  'initial-page': NUMBER,
  'items-per-page': 'number|auto',
  gap: LENGTH,
  'scroll-padding': LENGTH,
  align: 'start|center|end',
  'scroll-by': 'page|item',
  'contain-scroll': BOOLEAN,
  snap: BOOLEAN,
  'auto-height': BOOLEAN,
  'select-on-click': BOOLEAN,
  loop: 'infinite|wrap|true|false',
  hash: 'replace|push|true|false',
  autoplay: 'true|false|number',
  'autoplay-speed': NUMBER,
  drag: BOOLEAN,
  'drag-speed': NUMBER,
  keyboard: BOOLEAN,
  'is-enabled': BOOLEAN,
  'may-paginate': BOOLEAN,
  'release-at-edges': BOOLEAN,
  interruptible: BOOLEAN,
  'ignore-momentum': BOOLEAN,
  'wheel-axis': 'same|both',
  'velocity-threshold': NUMBER,
  'scroll-wobble-threshold': NUMBER,
  'scroll-duration': NUMBER,
  'scroll-pause': NUMBER,
  'page-size': NUMBER,
}

export const ATTRIBUTES: string[] = /* @__PURE__ */ Object.keys(KINDS)

/** A bare `autoplay` steps at this interval. */
const AUTOPLAY_MS = 4000

const warned = /* @__PURE__ */ new WeakMap<Element, string>()

/** Reads an element's attributes as options. One that cannot be read warns once, and is left out. */
export const readAttributes = (el: Element, prefix: string): Record<string, unknown> => {
  const options: Record<string, unknown> = {}

  for (const name of ATTRIBUTES) {
    const written = el.getAttribute(prefix + name)
    const words = KINDS[name].split('|')
    const text = written?.trim().toLowerCase() || 'true'
    // Only a speed may be negative, and no gallery can show no items.
    const [, digits, unit] = /^(-?[\d.]+)\s*(px|px\/s|ms|s)?$/.exec(text) ?? []
    const number = +digits * (unit === 's' ? 1000 : 1)
    const isInRange =
      name === 'items-per-page' ? number > 0 : number >= 0 || (name === 'autoplay-speed' && number)

    const value =
      words.includes(NUMBER) && isInRange
        ? number
        : words.includes('length') && CSS.supports('padding-top', text)
          ? text
          : !words.includes(text) || /number|length/.test(text)
            ? undefined
            : text === 'true'
              ? words[0] === 'true' || words[0]
              : text !== 'false' && text

    const message = `snappy-scroll-paginator: cannot read ${prefix + name}="${written}". Use ${words.join(', ')}.`
    if (written !== null && value === undefined && !warned.get(el)?.includes(message)) {
      warned.set(el, warned.get(el) + message)
      console.warn(message)
    }
    options[name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())] =
      written === null ? undefined : value
  }

  const { autoplay, autoplaySpeed: speed } = options
  options.autoplay =
    speed && autoplay !== false ? { speed } : autoplay === true ? AUTOPLAY_MS : autoplay
  return options
}
