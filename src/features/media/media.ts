import { prefersReducedMotion } from '../../motion/instant'
import { anyValue, declareOptions } from '../../pager/check'
import { indexAround, pageAround } from '../../pager/pages'
import { pagerOf } from '../../pager/registry'
import type { InternalBehaviour, InternalPager } from '../../pager/internal'
import { itemsAt } from '../../scrolling/scroll-anchor'
import { ancestorsOf, selfAndAncestors, matches, windowOf } from '../../util/dom'
import { combine, listen, noop, PASSIVE_CAPTURE } from '../../util/events'
import { hasEnv } from '../../util/warn'
import { watchVisibility } from '../../util/watch-visibility'
import type { MediaOptions } from './options'

/** Below this visible share, the root only touches the edge of the window or of an outer page. */
const MIN_VISIBLE_SHARE = 0.01
/** The attributes that change when a page is turned or a step is taken. */
const attributeFilter = ['data-active', 'data-step-reached']

/** Whether a node is on the current page. True for nodes outside all pages, such as a fixed bar. */
function isCurrent(pager: InternalPager, node: Element): boolean {
  const index = indexAround(pager, node)
  if (index >= 0) return itemsAt(pager).includes(pager.layout.items[index])
  return (pageAround(pager, node) ?? pager.page) === pager.page
}

/**
 * Whether an element is on the current page of every paginator around it, and not inside a step
 * that has not been reached.
 */
function isShown(node: Element): boolean {
  const lineage = selfAndAncestors(node)
  const around = lineage.flatMap((each) => pagerOf(each) ?? [])
  const hasSteps = around.some(({ numSteps }) => numSteps !== undefined)
  return (
    around.every((pager) => isCurrent(pager, node)) &&
    !(hasSteps && lineage.some((each) => matches(each, '[data-step]:not([data-step-reached])')))
  )
}

/** Whether an element overlaps the window. Always true in jsdom, which has no layout. */
function overlapsWindow(el: HTMLElement): boolean {
  const { clientWidth, clientHeight } = el.ownerDocument.documentElement
  const { top, right, bottom, left } = el.getBoundingClientRect()
  return !clientWidth || (bottom > 0 && right > 0 && top < clientHeight && left < clientWidth)
}

function pause(player: HTMLMediaElement): void {
  if (!player.closest('[data-keep-playing]')) player.pause()
}

/**
 * Plays video and audio with `autoplay` or `data-autoplay` when their page is shown, and pauses any
 * player when the visitor leaves its page.
 */
export const media: InternalBehaviour<MediaOptions> = (pager) => {
  const { el } = pager
  const view = windowOf(el)
  // A player is started only once per visit to its page, so it stays paused if the visitor pauses
  // it.
  const states = new WeakMap<HTMLMediaElement, 'unseen' | 'seen' | 'started'>()
  let isInWindow: boolean | undefined

  /** Each player is managed by the nearest paginator that has this behaviour. */
  const isOurs = (player: Element): boolean =>
    selfAndAncestors(player).find((node) => pagerOf(node)?.running?.has(media)) === el &&
    pageAround(pager, player) !== undefined

  function leave(player: HTMLMediaElement): void {
    const state = states.get(player)
    // The browser may have started a player with `autoplay` already, or be about to.
    const mayPlay = state ? state !== 'unseen' : player.autoplay
    if (mayPlay) pause(player)
    states.set(player, 'unseen')
  }

  function visit(player: HTMLMediaElement): void {
    if (states.get(player) === 'started') return
    const starts =
      matches(player, '[autoplay],[data-autoplay]') &&
      !pager.isScrolling &&
      !prefersReducedMotion(el)
    states.set(player, starts ? 'started' : 'seen')
    // Browsers reject playback with sound before the first click. jsdom returns no promise.
    if (starts) Promise.resolve(player.play()).catch(noop)
  }

  function sync(): void {
    if (pager.options.media === false) return
    for (const player of el.querySelectorAll<HTMLMediaElement>('video,audio')) {
      if (!isOurs(player)) continue
      // The IntersectionObserver takes a frame to deliver its first result.
      isInWindow ??= overlapsWindow(el)
      if (isInWindow && isShown(player)) visit(player)
      else leave(player)
    }
  }

  /** The browser starts an `autoplay` player whenever it gets a source, even off screen. Pause it. */
  function onPlay({ target }: Event): void {
    const player = target as HTMLMediaElement
    if (states.get(player) !== 'unseen' || !player.autoplay) return
    states.delete(player)
    sync()
  }

  const changes = new view.MutationObserver(sync)
  changes.observe(el, { childList: true, subtree: true, attributeFilter })
  for (const node of ancestorsOf(el)) changes.observe(node, { attributeFilter })

  function onVisibility(isVisible: boolean): void {
    isInWindow = isVisible
    sync()
  }

  /**
   * React's `Activity` and `Suspense` stop the behaviours and then hide the root without removing
   * it, which would leave its media playing.
   */
  function pauseIfHidden(): void {
    if (pager.options.media === false || !el.isConnected || el.getClientRects().length) return
    for (const player of el.querySelectorAll<HTMLMediaElement>('video,audio'))
      if (!pager.running && (player.autoplay || !player.paused)) pause(player)
  }

  if (hasEnv && process.env.NODE_ENV !== 'production') declareOptions(pager, { media: anyValue })
  return combine(
    pager.on('change', sync),
    listen(el, 'play', onPlay, PASSIVE_CAPTURE),
    watchVisibility(el, onVisibility, MIN_VISIBLE_SHARE),
    () => changes.disconnect(),
    () => queueMicrotask(pauseIfHidden),
  )
}
