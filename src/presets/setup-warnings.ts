// Development builds name the mistakes that would otherwise just do nothing.
import { pixelsOf, rangeOf } from '../layout/scroller'
import { checksOf } from '../pager/check'
import type { InternalPager } from '../pager/internal'
import { childrenOf, computedStyleOf } from '../util/dom'
import { warnOnce } from '../util/warn'
import type { AllOptions } from './options'

/** Each option, the HOC that serves it, and an option that this declares, if it is another. */
const REQUIRED_HOC: Record<string, [hoc: string, declared?: string]> = {
  autoplay: ['withAutoplay'],
  drag: ['withDrag', 'dragSpeed'],
  effect: ['withEffects'],
  onProgress: ['withEffects'],
  hash: ['withHash'],
  keyboard: ['withKeyboard'],
  media: ['withMedia'],
  pin: ['withPin'],
  scrollTo: ['withScrollTo'],
  steps: ['withSteps'],
  onStep: ['withSteps'],
  renderPage: ['withVirtualPages', 'overscan'],
}

/** Whether an upright root has grown to hold all of its pages, so that there is nothing to scroll. */
function lacksHeight({ el, axis, layout, settings, options }: InternalPager<AllOptions>): boolean {
  if (axis !== 'Y' || !settings.isEnabled || !el.clientWidth || rangeOf(el, 'Y') > 1) return false
  const isMeasured = layout.kind === 'measured'
  const last = (isMeasured ? layout.items : childrenOf(el)).at(-1)
  const count = isMeasured ? layout.numItems : settings.numPages
  if (!last || count <= (Number(options.itemsPerPage) || 1)) return false
  const trailing =
    pixelsOf(computedStyleOf(el).paddingBottom) + pixelsOf(computedStyleOf(last).marginBottom)
  return el.getBoundingClientRect().bottom - last.getBoundingClientRect().bottom - trailing < 3
}

/** Call it once all behaviours run. `mendFor` says how to get what a HOC adds. */
export function warnAboutSetup(given: InternalPager, fixFor: (hoc: string) => string): void {
  const pager = given as InternalPager<AllOptions & Record<string, unknown>>
  const { options } = pager
  const checks = checksOf(pager)
  if (!pager.running) return
  for (const [name, [hoc, declared = name]] of Object.entries(REQUIRED_HOC))
    if (options[name] && !(declared in checks))
      warnOnce(pager, name, `does nothing here. ${fixFor(hoc)}`)
  if (options.loop === 'infinite' && !('loop' in checks))
    warnOnce(pager, 'loop', `only wraps here. ${fixFor('withLoop')}`)
  if (!('scrollTo' in checks)) return
  if (options.scrollTo === undefined)
    warnOnce(
      pager,
      'scrollTo',
      'is missing, so nothing scrolls. Pass one, such as scrollTo={animatedScrollTo}.',
    )
  else if (!options.jumpTo && lacksHeight(pager))
    warnOnce(
      pager,
      'height',
      'is missing: this upright paginator has grown to hold all its pages. Give it a height.',
    )
}
