import css from './pin.css?inline'
import { pixelsOf, setScroll } from '../../layout/scroller'
import type { Source } from '../../pager/options'
import { isByVisitor } from '../../pager/pages'
import { writerOf } from '../../pager/root'
import type { InternalPager } from '../../pager/internal'
import type { Move } from '../../pager/types'
import {
  computedStyleOf,
  containsDeep,
  isElement,
  selfAndAncestors,
  windowOf,
} from '../../util/dom'
import {
  combine,
  createCleanupSlot,
  listen,
  nextFrame,
  PASSIVE_CAPTURE,
  type Cleanup,
} from '../../util/events'
import { adoptStyles } from '../../util/styles'
import { watchSizes } from '../../util/watch-sizes'
import { IN_PLACE_PX } from '../placement/placement'
import type { PinPosition } from './pin-position'

/** A root that has reached the pin position stays pinned within this distance of it. */
export const PINNED_RANGE_PX = 40

export interface Pinned {
  /** Counts the root as pinned if it is within range, even if the document was still on its way. */
  arrive(): void
  stop: Cleanup
}

/**
 * Tracks whether the document is at the pin position and reflects that in `data-pinned`. Keeps a
 * pinned root aligned when the layout of the document changes around it.
 */
export function watchPinned(pager: InternalPager, pinPosition: PinPosition): Pinned {
  const { el } = pager
  const view = windowOf(el)
  const writer = writerOf(pager)
  const alignFrame = createCleanupSlot()
  // The scroll position and the pin position at the last check; undefined if not pinned then.
  let last: { scrollTop: number; pinOffset: number } | undefined
  // The last scroll position before the document came within range of the pin position.
  let lastScrollTop = 0

  function align(): void {
    const scroller = pinPosition.scroller()
    const distance = pinPosition.distance(scroller)
    if (scroller && distance) setScroll(scroller, 'Y', scroller.scrollTop + distance)
  }

  function read(): NonNullable<typeof last> {
    const scroller = pinPosition.scroller()
    const scrollTop = scroller?.scrollTop ?? 0
    return { scrollTop, pinOffset: scroller ? scrollTop + pinPosition.distance(scroller) : 0 }
  }

  function sync(): void {
    let now = read()
    const shift = last ? Math.abs(now.pinOffset - last.pinOffset) : 0
    // A layout change moved the pin position and the visitor did not scroll away, so realign.
    if (
      last &&
      shift >= IN_PLACE_PX &&
      Math.abs(now.scrollTop - last.scrollTop) <= shift + IN_PLACE_PX
    ) {
      align()
      now = read()
    }
    const distance = now.pinOffset - now.scrollTop
    const isOnItsWay = !last && distance * (now.scrollTop - lastScrollTop) > 0
    const isPinned = pinPosition.isOn() && Math.abs(distance) <= PINNED_RANGE_PX && !isOnItsWay
    last = isPinned ? now : undefined
    if (!isOnItsWay || Math.abs(distance) > PINNED_RANGE_PX) lastScrollTop = now.scrollTop
    writer.set(el, 'data-pinned', last !== undefined)
  }

  function markRoot(): void {
    adoptStyles(el, css)
    const rootStyle = computedStyleOf(el)
    const scrollerStyle = computedStyleOf(
      pinPosition.scroller() ?? el.ownerDocument.documentElement,
    )
    const room = [
      rootStyle.scrollMarginTop,
      rootStyle.scrollMarginBottom,
      scrollerStyle.scrollPaddingTop,
      scrollerStyle.scrollPaddingBottom,
    ]
    writer.set(el, 'data-snappy-pin', pinPosition.isOn())
    writer.set(
      el,
      '--snappy-own-pin-room',
      `${room.reduce((sum, each) => sum + pixelsOf(each), 0)}px`,
    )
  }

  /** After a handled gesture, corrects the few pixels that the document is off the pin position. */
  function alignAfterGesture(source: Source): void {
    if (last && isByVisitor(source) && source !== 'pin') align()
  }

  function onUpdate(move?: Move): void {
    if (move?.target && move.source !== 'focus') {
      pinPosition.noteInside()
      align()
      // The browser or a router may still scroll to the link's target and ignore the pin, so align
      // again on the next frame.
      alignFrame.put(nextFrame(view, align))
    } else if (move) alignAfterGesture(move.source)
  }

  return {
    arrive() {
      lastScrollTop = read().scrollTop
      sync()
    },
    stop: combine(
      listen(
        view,
        'scroll',
        ({ target }) => {
          if (target !== el && (!isElement(target) || containsDeep(target, el))) sync()
        },
        PASSIVE_CAPTURE,
      ),
      listen(view, 'resize', sync),
      pager.on('dependencies', (list) => list.push(pinPosition.isOn())),
      pager.on('measure', markRoot),
      pager.on('update', onUpdate),
      pager.on('step', alignAfterGesture),
      alignFrame.clear,
      // Content that is added or grows above the root resizes one of these elements.
      watchSizes(selfAndAncestors(el), sync),
    ),
  }
}
