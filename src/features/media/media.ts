import { itemsOf } from '../../layout/layout'
import { prefersReducedMotion } from '../../motion/instant'
import { anyValue, declareOptions } from '../../pager/check'
import { pageAround } from '../../pager/pages'
import { pagerOf } from '../../pager/registry'
import type { Behaviour } from '../../pager/types'
import { lineageOf, matches, windowOf } from '../../util/dom'
import { all, noop } from '../../util/events'
import { hasEnv } from '../../util/warn'
import type { MediaOptions } from './options'

const MEDIA = 'video,audio'

const mediaIn = (item: HTMLElement): HTMLMediaElement[] => [
  ...(matches(item, MEDIA) ? [item as HTMLMediaElement] : []),
  ...item.querySelectorAll<HTMLMediaElement>(MEDIA),
]

/** Whether each paginator around an element is on the page that holds it. */
const isOnShow = (node: Element): boolean =>
  lineageOf(node).every((root) => {
    const pager = pagerOf(root)
    return !pager || (pageAround(pager, node) ?? pager.page) === pager.page
  })

/** Pauses video and audio in a page that is left, and plays those with `data-autoplay` on arrival. */
export const media: Behaviour<MediaOptions> = (pager) => {
  const { el } = pager
  let current: HTMLElement[] = []
  // Each is started once for a visit, so that one that the visitor has paused stays so.
  let started = new WeakSet<HTMLMediaElement>()

  const isOn = (): boolean => pager.options.media !== false

  function play(): void {
    if (!isOn() || pager.isScrolling || prefersReducedMotion(el)) return
    for (const player of current.flatMap(mediaIn)) {
      if (started.has(player) || !player.hasAttribute('data-autoplay') || !isOnShow(player))
        continue
      started.add(player)
      // A browser refuses sound before the first click. jsdom returns no promise.
      Promise.resolve(player.play()).catch(noop)
    }
  }

  const additions = new (windowOf(el).MutationObserver)(play)

  function onChange(): void {
    const items = itemsOf(pager.layout, pager.page)
    const left = current.filter((item) => !items.includes(item))
    if (left.length || items.length !== current.length) {
      if (isOn()) for (const player of left.flatMap(mediaIn)) player.pause()
      if (left.length === current.length) started = new WeakSet()
      current = items
      additions.disconnect()
      for (const item of items) additions.observe(item, { childList: true, subtree: true })
    }
    play()
  }

  if (hasEnv && process.env.NODE_ENV !== 'production') declareOptions(pager, { media: anyValue })
  return all(pager.on('change', onChange), () => additions.disconnect())
}
