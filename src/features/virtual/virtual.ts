import type { Layout } from '../../layout/layout'
import type { Measurement } from '../../layout/measure'
import { callable, declareOptions, within } from '../../pager/check'
import { onFrames, viewportOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { childrenOf } from '../../util/dom'
import { combine } from '../../util/events'
import { asFunction, COUNT } from '../../util/range'
import { adoptStyles } from '../../util/styles'
import { hasEnv, warnOnce } from '../../util/warn'
import { virtualLayout } from './layout'
import { OVERSCAN, stableGetKeyOf, type VirtualOptions } from './options'
import css from './virtual.css?inline'

interface MountedOptions extends VirtualOptions {
  /** The page index of the first mounted item, and the number of items that should be mounted. */
  firstMounted: number
  numMounted: number
  /** Called when the number of items in the root differs from `numMounted`. */
  onMiscount(): void
  /** Mounts the pages around this one, and around the current page again for undefined. */
  onPreview(page: number | undefined): void
  renderPage: unknown
}

/**
 * How far a drag must go, in pages, before the page changes during the drag. An ordinary drag to
 * the next page stays within this distance, so it is reported only once, when it ends.
 */
const DRAG_PAGES = 1.05

/**
 * Virtualises a long list: only a few items are mounted, and they are treated as the pages from
 * `firstMounted` onwards.
 */
export const virtual: InternalBehaviour<MountedOptions> = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  // The page that `follow` last requested during this scroll.
  let followed: number | undefined
  let lastDistance = 0
  let previewed: number | undefined

  function toLayout(measured: Measurement): Layout {
    const { options, settings } = pager
    if (hasEnv && process.env.NODE_ENV !== 'production' && typeof options.renderPage !== 'function')
      warnOnce(pager, 'renderPage', 'is not a function. Pass one that takes an index.')
    if (
      hasEnv &&
      process.env.NODE_ENV !== 'production' &&
      stableGetKeyOf(options, settings.numPages) !== asFunction(options.getKey)
    )
      warnOnce(
        pager,
        'getKey',
        'returns a different key for the same page on each call, so it is ignored. Return a stable string or number, such as an id.',
      )
    if (measured.items.length !== options.numMounted) options.onMiscount()
    return virtualLayout(measured, options.firstMounted, settings.numPages, () =>
      stableGetKeyOf(pager.options, pager.numPages),
    )
  }

  const distanceToTarget = (position: number): number =>
    Math.abs(position - pager.layout.offsetOf(pager.target, position))

  /**
   * Updates the current page while the visitor scrolls away from it, so that the pages around the
   * new position get mounted.
   */
  function follow(position: number): void {
    const { layout, target } = pager
    // A page change is pending. The pages around its target are mounted before the root scrolls.
    if (target !== pager.page || previewed !== undefined) return
    const distance = distanceToTarget(position)
    // If a finger interrupts an animation, the root may be far from the page but still approaching
    // it. Only follow when the distance grows.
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

  function preview(page?: number): void {
    if (page !== previewed) pager.options.onPreview(page)
    previewed = page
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
    // The target may have changed since the last frame, so a drag needs its own starting distance.
    pager.on('grab', () => (lastDistance = distanceToTarget(viewport.position()))),
    pager.on('rest', () => (followed = undefined)),
    pager.on('preview', preview),
    pager.on('rest', () => preview()),
    onFrames(pager, follow),
  )
}
