import { setPosition, signOf } from '../layout/scroller'
import type { ScrollTo } from '../motion/types'
import type { Behaviour, Move } from '../pager/types'
import { all, type Cleanup } from '../util/events'
import { abs } from '../util/math'
import { warnOnce } from '../util/warn'

export interface ScrollingOptions {
  /** How long a page turn takes, in ms. Default: 350; in the presets, 250. */
  scrollDuration?: number
  /** How long user input stays locked after a page turn, in ms. Default: 0. */
  scrollPause?: number
  /** Animates the root. With none, nothing scrolls and nothing locks. */
  scrollTo?: ScrollTo
  /** Lets new input retarget a running animation. Default: false. */
  interruptible?: boolean
}

/** Measurements of the same place differ by less than this. */
const SAME_AIM_PX = 1
const DEFAULT_DURATION_MS = 350
/** How long past its duration a `scrollTo` may stay silent before it counts as finished. */
const GRACE_MS = 1000

/** Keeps the root scrolled to the current page, and locks user input while it moves. */
export const scrolling: Behaviour<ScrollingOptions> = (pager) => {
  const { el } = pager
  const ownSnapType = el.style.scrollSnapType
  let watchdog: ReturnType<typeof setTimeout> | undefined
  let cancel: unknown
  // Counts moves, so that the callback of an earlier one is told from the current one's.
  let run = 0
  let shownPage: number

  /** Stops the animation. CSS scroll snap is off while script moves the root: they would fight. */
  const halt = (isUnsnapped: boolean | void = pager.isHeld || pager.isFree): void => {
    run++
    clearTimeout(watchdog)
    // It is whatever `scrollTo` returned, and only a function has `call`.
    ;(cancel as Cleanup)?.call?.(el)
    cancel = pager.isAnimating = false
    el.style.scrollSnapType = isUnsnapped ? 'none' : ownSnapType
  }

  const rest = (): void => {
    pager.emit('rest')
    halt()
    if (!pager.isHeld) pager.setScrolling(false)
  }

  const jump = (): void => {
    halt(true)
    setPosition(el, pager.axis, pager.aim)
    rest()
  }

  const align = (move?: Move): void => {
    const { page, axis, options, isScrolling } = pager
    const scrollTo = move?.scrollTo ?? options.scrollTo
    const duration = move?.duration ?? options.scrollDuration ?? DEFAULT_DURATION_MS
    // A free root stays where it is, once it has kept its page through becoming free.
    if (!scrollTo || (!move && pager.isFree && el.style.scrollSnapType === 'none')) return

    const aim = move?.aim ?? pager.locate!(move)
    const isSame =
      page === shownPage && abs(aim - pager.aim) < SAME_AIM_PX && (isScrolling || !pager.isStale)
    pager.isStale = false
    shownPage = page
    pager.aim = aim
    if (move ? move.immediate : !isSame) return jump()
    // With the same aim there is work only if the user has scrolled away from it.
    if (!move || move.stay || (isSame && (pager.isAnimating || !isScrolling))) return

    // First, since `onScrollStart` may go somewhere else and so change the aim.
    pager.setScrolling(true)
    halt(true)
    const mine = run
    pager.isAnimating = true
    watchdog = setTimeout(() => {
      if (process.env.NODE_ENV !== 'production') {
        warnOnce(pager, 'scrollTo', 'did not finish. Call `done`, its fifth argument, at the end.')
      }
      jump()
    }, duration + GRACE_MS)

    try {
      const result = scrollTo(el, axis, pager.aim * signOf(el, axis) || 0, duration, () => {
        // An overtaken animation that could not be cancelled has had the last word.
        if (mine !== run) return pager.isScrolling || setPosition(el, axis, pager.aim)
        cancel = false
        pager.pausedUntil = Date.now() + options.scrollPause!
        rest()
      })
      if (mine === run) cancel = result
    } catch (error) {
      if (process.env.NODE_ENV !== 'production') {
        warnOnce(pager, 'scrollTo', 'threw, so the page was shown without it. Mend this:', error)
      }
      jump()
    }
  }

  return all(pager.on('update', align), pager.on('halt', halt), () => {
    halt(false)
    pager.setScrolling(false)
  })
}
