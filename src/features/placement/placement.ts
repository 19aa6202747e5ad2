import { shareOf } from '../../layout/geometry'
import { hasRoom, isScroller } from '../../layout/room'
import { pixelsOf, rangeOf, signOf } from '../../layout/scroller'
import { destinationOf, glideTo, isGliding, stopGliding } from '../../motion/glide'
import { pagerOf } from '../../pager/registry'
import type { Behaviour, LooseWheel } from '../../pager/types'
import { directionOf, type Direction } from '../../util/axis'
import {
  computedStyleOf,
  elementAt,
  holds,
  lineageOf,
  matches,
  supports,
  windowOf,
} from '../../util/dom'
import { addTo, all } from '../../util/events'
import { abs, clamp, max, min } from '../../util/math'
import { FIXED_NOTCH_PX } from '../../wheel/constants'
import { readTouch } from '../../input/touch'
import { PASS, type Claim, type Gesture } from '../../pager/rules'
import { isExempt, LAYER } from '../../input/exempt'
import { routerOf } from '../../input/wheel-router'

/** Scroll positions are rounded, so a root that lies this near its place is in it. */
const IN_PLACE_PX = 2
/** A root that shows in this share of the window stands for the document. */
const FILLING_SHARE = 0.6
/** A key or a swipe that leads away from a pin moves the document by this share of its view. */
const LEAVING_SHARE = 0.6

/** Gives a root that fills the window, or is pinned, its place in the document around it. */
export const berthing: Behaviour = (pager) => {
  const { el, parts } = pager
  const view = windowOf(el)
  const { document } = view
  const isPinned = (): boolean => parts.pin?.isOn() === true
  const isActive = (): boolean => pager.settings.isEnabled && (parts.fills === true || isPinned())

  let lastScroller: HTMLElement | undefined

  function scroller(): HTMLElement | undefined {
    // A pin that holds it has locked it, so that it does not look like a scroller.
    if (parts.pin?.isHolding()) return lastScroller
    const found = lineageOf(el)
      .slice(1)
      .find((node) => pagerOf(node) ?? (rangeOf(node, 'Y') > IN_PLACE_PX && isScroller(node, 'Y')))
    // A paginator around this one places it itself.
    lastScroller = found && !pagerOf(found) ? found : undefined
    return lastScroller
  }

  /** How far to scroll for the root's top to meet that of the view, and for its bottom to. */
  function edgesIn(outer: HTMLElement): [top: number, bottom: number] {
    const isWindow = outer === document.scrollingElement
    const viewTop = isWindow ? 0 : outer.getBoundingClientRect().top + outer.clientTop
    // On a phone the window grows as its bars slide away, and `clientHeight` does not.
    const viewBottom =
      viewTop + (isWindow ? max(view.innerHeight, outer.clientHeight) : outer.clientHeight)
    const { top, bottom } = el.getBoundingClientRect()
    const [own, outers] = [computedStyleOf(el), computedStyleOf(outer)]
    return [
      top - viewTop - pixelsOf(own.scrollMarginTop) - pixelsOf(outers.scrollPaddingTop),
      bottom - viewBottom + pixelsOf(own.scrollMarginBottom) + pixelsOf(outers.scrollPaddingBottom),
    ]
  }

  function distance(): number {
    const outer = isActive() && el.clientHeight ? scroller() : undefined
    if (!outer) return 0
    const [top, bottom] = edgesIn(outer)
    // A pin has one place. Any other root is in place wherever all of it shows.
    const wanted = isPinned()
      ? top + (bottom - top) * shareOf(computedStyleOf(el).scrollSnapAlign)
      : clamp(0, min(top, bottom), max(top, bottom))
    const possible = clamp(wanted, -outer.scrollTop, rangeOf(outer, 'Y') - outer.scrollTop)
    return abs(possible) < IN_PLACE_PX ? 0 : possible
  }

  function enter(direction: Direction): void {
    const outer = scroller()
    if (!outer) return
    const away = distance()
    const isLeaving = isPinned() && away * direction < 0
    if (!isLeaving) parts.pin?.expect(direction)
    glideTo(
      outer,
      'Y',
      outer.scrollTop + (isLeaving ? direction * outer.clientHeight * LEAVING_SHARE : away),
      true,
    )
  }

  /** Whether a gesture outside the root is meant for it. */
  function standsFor({ input, path, axis, direction }: Gesture): boolean {
    const isKey = input === 'key'
    // Keys that move the document away from the root are the document's.
    if (isKey && distance() * direction < 0) return false
    const around = lineageOf(el)
    const foreign = path.filter((node) => !around.includes(node))
    const scrolls = (node: HTMLElement): boolean =>
      hasRoom(node, axis, 1) || hasRoom(node, axis, -1)
    if (!isActive() || foreign.some((node) => isExempt(node) || scrolls(node))) return false
    // A test's DOM has no layout, and cannot tell what covers what.
    if (!view.document.documentElement.clientHeight || !supports(document, 'elementFromPoint'))
      return true

    const box = el.getBoundingClientRect()
    const [left, right] = [max(0, box.left), min(view.innerWidth, box.right)]
    const [top, bottom] = [max(0, box.top), min(view.innerHeight, box.bottom)]
    if (right <= left || bottom <= top) return false
    const front = lineageOf(elementAt(document, (left + right) / 2, (top + bottom) / 2))
    const depth = front.indexOf(el)
    if (depth < 0 || front.slice(0, depth).some((node) => matches(node, LAYER))) return false
    if (isPinned()) return axis === 'Y' && distance() === 0
    const share = ((right - left) * (bottom - top)) / (view.innerWidth * view.innerHeight)
    // With the focus on nothing else, keys are for it whatever its size.
    return share >= FILLING_SHARE || (isKey && !foreign.length)
  }

  /** A gesture that finds the root out of place brings it into view, and does no more. */
  function guard(gesture: Gesture, next: (gesture: Gesture) => Claim): Claim {
    const { input, axis, direction, path } = gesture
    const isOutside = !path.includes(el)
    if (input === 'mouse') return next(gesture)
    if (isOutside && !standsFor(gesture)) return PASS
    const claim = next(isOutside ? { ...gesture, path: [el] } : gesture)
    if (claim.pass || (isPinned() && axis !== 'Y') || !distance()) return claim

    // The document scrolls to a pin by itself, unless a finger would scroll the root.
    const scrollsDocument =
      input === 'wheel' || (input === 'touch' && !claim.content && pager.axis !== 'Y')
    if (isPinned() && scrollsDocument) return PASS
    return { act: () => enter(directionOf(direction * signOf(el, axis))) }
  }

  function steer({ event, travel, followsGap, path, isLastCall }: LooseWheel): boolean {
    const outer = isActive() ? scroller() : undefined
    if (!outer || !travel || !event.isTrusted) return false
    const direction = directionOf(travel)
    const inner = path.slice(0, path.includes(outer) ? path.indexOf(outer) : undefined)
    const isOthers = (node: HTMLElement): boolean =>
      isExempt(node) || (!holds(el, node) && hasRoom(node, 'Y', direction))
    if (!path.includes(outer) || inner.some(isOthers)) return false
    if (parts.pin?.isHolding()) return true

    const away = distance()
    const isPinAhead = isPinned() && away * direction > 0
    const isNear = abs(away) < outer.clientHeight + el.clientHeight
    // Near a pin, a smooth-scrolling library on the window must not get the event: it would not stop.
    if (isPinAhead && isNear) parts.pin?.expect(direction)
    else if (!isLastCall) return false
    if (event.defaultPrevented || !event.cancelable) return false

    const place = outer.scrollTop + away
    const wanted = destinationOf(outer, 'Y') + travel
    const isCaught = isPinAhead && (wanted - place) * direction > -IN_PLACE_PX
    // Chromium lets the rest of a sequence be cancelled only if its first event was.
    const mayOpenSequence = followsGap && (isNear || isPinAhead)
    const mustSteer = (isPinAhead && isNear) || (away !== 0 && path.includes(el))
    if (!isCaught && !mayOpenSequence && !mustSteer && !isGliding(outer)) return false
    if (!hasRoom(outer, 'Y', direction)) return false
    event.preventDefault()
    event.stopPropagation()
    glideTo(outer, 'Y', isCaught ? place : wanted, followsGap && abs(travel) >= FIXED_NOTCH_PX)
    return isCaught
  }

  parts.berth = { scroller, distance, enter, steer }
  return all(
    addTo(pager.guards, guard),
    routerOf(el).guard(pager),
    readTouch(pager, document, (path) => !path.includes(el)),
    () => {
      const outer = scroller()
      if (outer) stopGliding(outer)
    },
  )
}
