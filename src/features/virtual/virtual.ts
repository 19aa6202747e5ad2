import type { Layout } from '../../layout/layout'
import type { Measurement } from '../../layout/measure'
import { callable, declareOptions, within } from '../../pager/check'
import { onFrames } from '../../pager/frames'
import { viewportOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { childrenOf } from '../../util/dom'
import { combine } from '../../util/events'
import { asFunction, COUNT } from '../../util/range'
import { adoptStyles } from '../../util/styles'
import { hasEnv, warnOnce } from '../../util/warn'
import { virtualLayout } from './layout'
import { OVERSCAN, steadyKeysOf, type VirtualOptions } from './options'
import css from './virtual.css?inline'

interface MountedOptions extends VirtualOptions {
  /** The page of the first item that is mounted, and how many should be. */
  firstMounted: number
  numMounted: number
  /** Called when the root holds another number of items than that. */
  onMiscount(): void
  renderPage: unknown
}

/** A drag to the next page stays within this many pages, and so is reported once, at its end. */
const DRAG_PAGES = 1.05

/** Makes a few mounted items stand for a long list: it numbers them from `firstMounted`. */
export const virtual: InternalBehaviour<MountedOptions> = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  // The page that `follow` last asked for in this scroll.
  let followed: number | undefined
  let lastDistance = 0

  function toLayout(measured: Measurement): Layout {
    const { options, settings } = pager
    if (hasEnv && process.env.NODE_ENV !== 'production' && typeof options.renderPage !== 'function')
      warnOnce(pager, 'renderPage', 'is not a function. Pass one that takes an index.')
    if (
      hasEnv &&
      process.env.NODE_ENV !== 'production' &&
      steadyKeysOf(options, settings.numPages) !== asFunction(options.getKey)
    )
      warnOnce(
        pager,
        'getKey',
        'gives a page a new key each time, and is ignored. Return its id, as text or a number.',
      )
    if (measured.items.length !== options.numMounted) options.onMiscount()
    return virtualLayout(measured, options.firstMounted, settings.numPages, () =>
      steadyKeysOf(pager.options, pager.numPages),
    )
  }

  /** Brings the page, and so the mounted ones, along once the visitor has scrolled away from it. */
  function follow(position: number): void {
    const { layout, target } = pager
    // The pages around a requested one are mounted before the root goes there.
    if (target !== pager.page) return
    const distance = Math.abs(position - layout.offsetOf(target, position))
    // A turn that a finger has caught is still on its way to the page.
    const isLeaving = distance > lastDistance
    lastDistance = distance
    const isDragged = viewport.state() === 'held' && viewport.isHeldByPointer()
    const isByVisitor = isDragged || (viewport.state() === 'native' && pager.settings.isFree)
    if (!layout.view || !isByVisitor || !isLeaving || !pager.mayTurn()) return

    const page = layout.pageAt(position)
    const threshold = pager.settings.isFree ? 0.5 : DRAG_PAGES
    if (distance <= threshold * (layout.longest + layout.gap) || page === followed) return
    followed = page
    if (page !== target) pager.request(page, { source: 'scroll', stay: true })
  }

  if (hasEnv && process.env.NODE_ENV !== 'production')
    declareOptions(pager, {
      getKey: callable,
      overscan: within(OVERSCAN),
      nearEndThreshold: within(COUNT),
    })
  return combine(
    pager.on('plan', (plan) => Object.assign(plan, { nodes: childrenOf(el), toLayout })),
    pager.on('dependencies', (list) => list.push(pager.options.firstMounted)),
    pager.on('measure', () => adoptStyles(el, css)),
    pager.on('rest', () => (followed = undefined)),
    onFrames(pager, follow),
  )
}
