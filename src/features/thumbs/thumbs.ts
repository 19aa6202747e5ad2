// Turns a paginator (the strip) into thumbnail navigation for another one (the main paginator).
import { readKey } from '../../input/keys'
import { isFullyVisible } from '../../layout/geometry'
import { pageLabelOf } from '../../pager/labels'
import { indexAround } from '../../pager/pages'
import { pagerOf } from '../../pager/registry'
import { viewportOf, writerOf } from '../../pager/root'
import type { InternalBehaviour, InternalPager } from '../../pager/internal'
import { matches, treeOf } from '../../util/dom'
import {
  after,
  combine,
  createCleanupSlot,
  listen,
  noop,
  pathOf,
  type Cleanup,
} from '../../util/events'
import { clamp } from '../../util/math'
import { containsMatch } from '../../util/query'
import { hasEnv, warnOnce } from '../../util/warn'
import type { ThumbsOptions } from './options'

const INTERACTIVE = 'a[href],button,input'

/** Access to the main paginator, which may mount after the strip or be replaced. */
export interface Main {
  get(): InternalPager | undefined
  /** Calls the listener when the main paginator or its page may have changed. */
  watch(listener: () => void): Cleanup
}

/** The element that receives the focus for a thumbnail. */
const buttonOf = (item: HTMLElement): HTMLElement =>
  matches(item, INTERACTIVE) ? item : (item.querySelector<HTMLElement>(INTERACTIVE) ?? item)

/** Makes the strip's items act as thumbnails for the main paginator's pages. */
export function connectThumbs(strip: InternalPager, main: Main): Cleanup {
  const { el } = strip
  const writer = writerOf(strip)
  // The page and layout for which the current thumbnail was last scrolled into view.
  let shown: { page: number; view: number; count: number } | undefined

  function keepInView(page: number): void {
    const { layout } = strip
    const { view, items, boxes, pages } = layout
    const before = shown
    if (before?.page === page && before.view === view && before.count === items.length) return
    shown = { page, view, count: items.length }
    if (
      !(page in items) ||
      !view ||
      isFullyVisible(layout, boxes[page], viewportOf(strip).destination())
    )
      return
    strip.request(pages[page], { source: 'api', immediate: !before || before.page === page })
  }

  function sync(): void {
    const pager = main.get()
    if (!pager || !strip.running) return
    strip.layout.items.forEach((item, i) => {
      const button = buttonOf(item)
      writer.set(item, 'aria-current', i === pager.page && 'true')
      if (!matches(button, INTERACTIVE)) {
        writer.suggest(item, 'tabindex', '0')
        writer.suggest(item, 'role', item.localName !== 'li' && 'button')
      }
      const hasName = button.textContent.trim() || containsMatch(button, 'img[alt]:not([alt=""])')
      writer.suggest(
        button,
        'aria-label',
        !hasName && pageLabelOf(pager.options, i, pager.numPages),
      )
    })
    keepInView(pager.page)
  }

  function show(index: number): void {
    const pager = main.get()
    if (pager && index < pager.numPages) pager.request(index, { source: 'control' })
    else if (hasEnv && process.env.NODE_ENV !== 'production')
      warnOnce(
        strip,
        'thumbs',
        `has no page for the thumbnail at index ${index}. Give the strip one child for each page of the main paginator.`,
      )
  }

  function onClick(event: MouseEvent): void {
    const index = indexAround(strip, pathOf(event).at(0))
    if (index < 0) return
    // A thumbnail may link to its full image, as a fallback for visitors without JavaScript.
    event.preventDefault()
    show(index)
  }

  /** The index of the thumbnail that an arrow key, Home or End moves to. */
  function indexAfter(event: KeyboardEvent, from: number): number | undefined {
    const key = readKey(event)
    const { items, directionSign } = strip.layout
    if (key?.goesToEnd) return key.screenDirection > 0 ? items.length - 1 : 0
    if (!key?.isArrow || key.axis !== strip.axis) return undefined
    const to = from + key.screenDirection * directionSign
    return main.get()?.settings.loop
      ? (to + items.length) % items.length
      : clamp(to, 0, items.length - 1)
  }

  function onKey(event: KeyboardEvent): void {
    const [target] = pathOf(event)
    const from = indexAround(strip, target)
    if (from < 0) return
    const isPress = /^(Enter| )$/.test(event.key) && !matches(target, 'button,input')
    const to = isPress ? from : indexAfter(event, from)
    if (to === undefined) return
    event.preventDefault()
    buttonOf(strip.layout.items[to]).focus({ preventScroll: true })
    show(to)
  }

  return combine(
    main.watch(sync),
    strip.on('update', sync),
    listen(el, 'click', onClick),
    listen(el, 'keydown', onKey),
    listen(el, 'focusin', (event) => main.get()?.emit('focus', event)),
  )
}

/** Connects a strip to the main paginator whose `id` is given in the `thumbs` option. */
export const thumbs: InternalBehaviour<ThumbsOptions> = (strip) => {
  const { el } = strip
  const following = createCleanupSlot()
  let followed: InternalPager | undefined
  let onChange = noop

  function get(): InternalPager | undefined {
    const root = treeOf(el).getElementById(strip.options.thumbs ?? '')
    const pager = root && root !== el ? pagerOf(root) : undefined
    if (pager !== followed) following.put(pager?.on('change', () => onChange()) ?? noop)
    followed = pager
    return pager
  }

  function watch(listener: () => void): Cleanup {
    onChange = listener
    // The main paginator may come later in the markup, or be added after the page has loaded.
    return combine(
      after(0, listener),
      listen(el.ownerDocument, 'DOMContentLoaded', listener),
      listen(el.ownerDocument, 'paginate' as never, listener),
      following.clear,
    )
  }

  return combine(
    connectThumbs(strip, { get, watch }),
    listen(
      el,
      'click',
      () => get() ?? warnOnce(el, 'thumbs', 'matches no paginator. Set it to the id of one.'),
    ),
  )
}
