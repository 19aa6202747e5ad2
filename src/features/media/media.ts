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

/** A root that shows by less than this share merely touches the window, or the page around it. */
const MIN_VISIBLE_SHARE = 0.01
/** What tells that a page has been turned, or a step taken. */
const attributeFilter = ['data-active', 'data-step-reached']

/** What lies in no page, as a fixed bar does, is always current. */
function isCurrent(pager: InternalPager, node: Element): boolean {
  const index = indexAround(pager, node)
  if (index >= 0) return itemsAt(pager).includes(pager.layout.items[index])
  return (pageAround(pager, node) ?? pager.page) === pager.page
}

/** Whether an element is on the current page of each paginator around it, and in no step that is yet to come. */
function isShown(node: Element): boolean {
  const lineage = selfAndAncestors(node)
  const around = lineage.flatMap((each) => pagerOf(each) ?? [])
  const hasSteps = around.some(({ numSteps }) => numSteps !== undefined)
  return (
    around.every((pager) => isCurrent(pager, node)) &&
    !(hasSteps && lineage.some((each) => matches(each, '[data-step]:not([data-step-reached])')))
  )
}

/** A test's DOM has no layout, and there all is in the window. */
function overlapsWindow(el: HTMLElement): boolean {
  const { clientWidth, clientHeight } = el.ownerDocument.documentElement
  const { top, right, bottom, left } = el.getBoundingClientRect()
  return !clientWidth || (bottom > 0 && right > 0 && top < clientHeight && left < clientWidth)
}

function pause(player: HTMLMediaElement): void {
  if (!player.closest('[data-keep-playing]')) player.pause()
}

/** Plays the video and audio that start by themselves while they are seen, and pauses all that are left. */
export const media: InternalBehaviour<MediaOptions> = (pager) => {
  const { el } = pager
  const view = windowOf(el)
  // Each is started once for a visit, so that one that the visitor has paused stays so.
  const states = new WeakMap<HTMLMediaElement, 'unseen' | 'seen' | 'started'>()
  let isInWindow: boolean | undefined

  /** The nearest paginator with this behaviour looks after a player. */
  const isOurs = (player: Element): boolean =>
    selfAndAncestors(player).find((node) => pagerOf(node)?.running?.has(media)) === el &&
    pageAround(pager, player) !== undefined

  function leave(player: HTMLMediaElement): void {
    const state = states.get(player)
    // The browser may have started one with `autoplay`, or be about to.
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
    // A browser refuses sound before the first click. jsdom returns no promise.
    if (starts) Promise.resolve(player.play()).catch(noop)
  }

  function sync(): void {
    if (pager.options.media === false) return
    for (const player of el.querySelectorAll<HTMLMediaElement>('video,audio')) {
      if (!isOurs(player)) continue
      // The observer's first report takes a frame.
      isInWindow ??= overlapsWindow(el)
      if (isInWindow && isShown(player)) visit(player)
      else leave(player)
    }
  }

  /** The browser starts a player with `autoplay` whenever that gets a source. */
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

  /** React's `Activity` and `Suspense` stop the behaviours, and then hide the root without removing it. */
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
