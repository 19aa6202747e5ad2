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
  createSlot,
  listen,
  nextFrame,
  PASSIVE_CAPTURE,
  type Cleanup,
} from '../../util/events'
import { adoptStyles } from '../../util/styles'
import { watchSizes } from '../../util/watch-sizes'
import { IN_PLACE_PX } from '../placement/placement'
import type { PinPosition } from './pin-position'

/** A root that the document has been scrolled this far from is still pinned. */
export const PINNED_RANGE_PX = 40

export interface Pinned {
  isPinned(): boolean
  stop: Cleanup
}

/** Knows whether the visitor is at a pin, and keeps it aligned while the document changes around it. */
export function watchPinned(pager: InternalPager, pinPosition: PinPosition): Pinned {
  const { el } = pager
  const view = windowOf(el)
  const writer = writerOf(pager)
  const alignFrame = createSlot()
  // Where the scroller stood, and where the root's place lay in it, while it was pinned.
  let last: { scrollTop: number; pinOffset: number } | undefined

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

  function sync(): boolean {
    let now = read()
    const shift = last ? Math.abs(now.pinOffset - last.pinOffset) : 0
    // The place has moved, and not the visitor.
    if (
      last &&
      shift >= IN_PLACE_PX &&
      Math.abs(now.scrollTop - last.scrollTop) <= shift + IN_PLACE_PX
    ) {
      align()
      now = read()
    }
    last =
      pinPosition.isOn() && Math.abs(now.pinOffset - now.scrollTop) <= PINNED_RANGE_PX
        ? now
        : undefined
    writer.set(el, 'data-pinned', last !== undefined)
    return last !== undefined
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

  /** A gesture that is served takes up the few pixels by which the document has strayed. */
  function alignAfterGesture(source: Source): void {
    if (last && isByVisitor(source) && source !== 'pin') align()
  }

  function onUpdate(move?: Move): void {
    if (move?.target && move.source !== 'focus') {
      pinPosition.noteInside()
      align()
      // The browser or a router may yet scroll to the link's target, and knows of no pin.
      alignFrame.put(nextFrame(view, align))
    } else if (move) alignAfterGesture(move.source)
  }

  return {
    isPinned: sync,
    stop: combine(
      listen(
        view,
        'scroll',
        ({ target }) => target !== el && (!isElement(target) || containsDeep(target, el)) && sync(),
        PASSIVE_CAPTURE,
      ),
      listen(view, 'resize', sync),
      pager.on('dependencies', (list) => list.push(pinPosition.isOn())),
      pager.on('measure', markRoot),
      pager.on('update', onUpdate),
      pager.on('step', alignAfterGesture),
      alignFrame.clear,
      // Whatever comes or grows above the root makes one of these larger.
      watchSizes(selfAndAncestors(el), sync),
    ),
  }
}
