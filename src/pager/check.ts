import { warnOnce } from '../util/warn'
import type { Pager } from './types'

/** Options that are a size or a time. */
const AMOUNTS = [
  'pageSize',
  'scrollDuration',
  'scrollPause',
  'velocityThreshold',
  'scrollWobbleThreshold',
]

/** Names, in development builds, each option whose value had to be replaced. */
export function checkOptions(pager: Pager): void {
  const options = pager.options as Pager['options'] & Record<string, unknown>
  const { axis, page, initialPage, numPages, loop } = options
  const complain = (name: string, mend: string): void =>
    warnOnce(pager, name, `is ${String(options[name])}. ${mend}`)

  if (axis != null && !/^[xy]$/i.test(axis)) complain('axis', 'Pass Axis.X or Axis.Y. Using Y.')
  if ((numPages != null || !pager.layout) && !(Number.isInteger(numPages) && numPages! > 0)) {
    complain('numPages', `Pass a whole number from 1. Using ${pager.numPages}.`)
  }
  // The start page is judged once; later, a state holder hands it on as `page`.
  const name = initialPage != null && !checked.has(pager) ? 'initialPage' : 'page'
  const value = (name === 'page' ? page : initialPage) as number | undefined
  const isInRange = Number.isInteger(value) && value! >= 0 && value! < (pager.numPages || Infinity)
  const isExplained = name === 'page' && Object.is(page, initialPage)
  if (value != null && !isInRange && !isExplained) {
    complain(
      name,
      `With \`numPages\` ${pager.numPages}, pass a whole number from 0 to below it. Using ${pager.page}.`,
    )
  }
  checked.add(pager)
  if (loop && loop !== 'wrap' && !(loop === 'infinite' && pager.canLoop)) {
    complain('loop', 'Pass "wrap", or "infinite" to a Carousel or through withLoop. Using "wrap".')
  }
  const { itemsPerPage } = options
  if (itemsPerPage != null && itemsPerPage !== 'auto' && !((itemsPerPage as number) > 0)) {
    complain('itemsPerPage', 'Pass a number above 0, or "auto". Using 1.')
  }
  if (pager.layout && pager.el.querySelector(':scope>svg')) {
    warnOnce(
      pager,
      'children',
      'include an svg, which cannot be measured as an item. Wrap it in a div.',
    )
  }
  if ('firstMounted' in options) {
    const { renderPage, overscan = 1 } = options
    if (typeof renderPage !== 'function')
      warnOnce(pager, 'renderPage', 'is not a function. Pass one that takes an index.')
    if (!((overscan as number) >= 0)) complain('overscan', 'Pass a number from 1. Using 1.')
  }
  for (const amount of AMOUNTS) {
    const given = options[amount] as number | undefined
    if (given != null && !(given >= 0)) complain(amount, 'Pass a number from 0, or leave it out.')
  }
}

const checked = /* @__PURE__ */ new WeakSet<Pager>()
