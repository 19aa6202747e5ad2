// Development warnings for setup mistakes that would otherwise fail silently.
import { pixelsOf, rangeOf } from '../layout/scroller'
import { checksOf } from '../pager/check'
import type { InternalPager } from '../pager/internal'
import { childrenOf, computedStyleOf } from '../util/dom'
import { warnOnce } from '../util/warn'
import type { AllOptions } from './options'

/**
 * The HOC that each option needs. `declared` is the option whose validator shows that the HOC is
 * present, if that differs from the option itself.
 */
const REQUIRED_HOC: Record<string, [hoc: string, declared?: string]> = {
  autoplay: ['withAutoplay'],
  drag: ['withDrag', 'dragSpeed'],
  effect: ['withEffects'],
  onProgress: ['withScrollTo'],
  hash: ['withHash'],
  keyboard: ['withKeyboard'],
  media: ['withMedia'],
  pin: ['withPin'],
  scrollTo: ['withScrollTo'],
  steps: ['withSteps'],
  onStep: ['withSteps'],
  renderPage: ['withVirtualPages', 'overscan'],
}

/** Whether a vertical root has grown to fit all of its pages, so that there is nothing to scroll. */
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

/** Whether the sections overflow the window, but something other than the window scrolls them. */
function isWindowFixed({ el, container, settings }: InternalPager): boolean {
  if (!container || !settings.isEnabled) return false
  return el.offsetHeight > container.el.clientHeight + 1 && rangeOf(container.el, 'Y') <= 1
}

/** Call this after all behaviours have started. `fixFor` returns advice on adding a missing HOC. */
export function warnAboutSetup(given: InternalPager, fixFor: (hoc: string) => string): void {
  const pager = given as InternalPager<AllOptions & Record<string, unknown>>
  const { options } = pager
  const checks = checksOf(pager)
  if (!pager.running) return
  for (const [name, [hoc, declared = name]] of Object.entries(REQUIRED_HOC))
    if (options[name] && !(declared in checks))
      warnOnce(pager, name, `has no effect, because its behaviour is missing. ${fixFor(hoc)}`)
  if (options.loop === 'infinite' && !('loop' in checks))
    warnOnce(
      pager,
      'loop',
      `cannot be infinite without its behaviour, so it wraps instead. ${fixFor('withLoop')}`,
    )
  if (!('scrollTo' in checks)) return
  if (options.scrollTo === undefined)
    warnOnce(
      pager,
      'scrollTo',
      'is missing, so nothing scrolls. Pass one, such as scrollTo={animatedScrollTo}.',
    )
  else if (isWindowFixed(pager))
    warnOnce(
      pager,
      'window',
      'cannot scroll, because an element around the sections has a fixed height and hides or scrolls its overflow. Remove that height, or use FullPage.',
    )
  else if (!options.jumpTo && !pager.container && lacksHeight(pager))
    warnOnce(
      pager,
      'height',
      'is missing: this vertical paginator has grown to fit all its pages, so it cannot scroll. Give it a height.',
    )
}
