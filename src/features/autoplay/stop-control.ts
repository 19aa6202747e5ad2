// Development only: warns about autoplay that the visitor cannot stop.
import type { InternalPager } from '../../pager/internal'
import { hasWarned, warnOnce } from '../../util/warn'
import type { AutoplayOptions } from './options'

/** The pagers, and the providers' placeholder pagers, for which a control can stop autoplay. */
export const withStopControl = /* @__PURE__ */ new WeakSet<InternalPager>()

export function warnIfUnstoppable(pager: InternalPager, fix: string): void {
  const { stopOnInteraction } = pager.options as AutoplayOptions
  // A warning about an invalid option is more urgent, so this one waits until that is fixed.
  if (hasWarned(pager)) return
  if (!pager.isPlaying || stopOnInteraction || withStopControl.has(pager)) return
  warnOnce(pager, 'autoplay', `runs with no way to stop it, which fails WCAG 2.2.2. ${fix}`)
}
