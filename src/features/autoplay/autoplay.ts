import { prefersReducedMotion } from '../../motion/instant'
import { declareOptions, within } from '../../pager/check'
import { persistentState } from '../../pager/pager'
import { isAtEnd, isByVisitor } from '../../pager/pages'
import { viewportOf, writerOf } from '../../pager/root'
import { claimOfStep, IGNORE } from '../../pager/rules'
import type { InternalBehaviour, InternalPager } from '../../pager/internal'
import type { Move } from '../../pager/types'
import { notify } from '../../util/callbacks'
import { isElement, matches, windowOf } from '../../util/dom'
import {
  after,
  combine,
  createCleanupSlot,
  listen,
  PASSIVE_CAPTURE,
  type Cleanup,
} from '../../util/events'
import { hasEnv } from '../../util/warn'
import { watchVisibility } from '../../util/watch-visibility'
import { watchVisitorActivity, type VisitorActivity } from './visitor-activity'
import { watchHover } from './hover'
import { currentDelayOf, watchDelays } from './item-delay'
import { runMarquee } from './marquee'
import { checkAutoplay, delayOf, SPEED, speedOf, timingOf, type AutoplayOptions } from './options'

/** `turning` means that the root is animating to a page. The delay timer does not run meanwhile. */
type State = 'playing' | 'turning' | 'paused' | 'stopped'

interface PlayPreference {
  shouldPlay: boolean
  /** Whether `setPaused(true)` has been called. */
  isHeld?: boolean
  /** Whether autoplay with `once` has run to its end. */
  hasEnded?: boolean
}

const createPlayPreference = ({ el }: Pick<InternalPager, 'el'>): PlayPreference => ({
  shouldPlay: !prefersReducedMotion(el),
})

/**
 * Handles `autoplay`: changes the page on a timer, or scrolls continuously as a marquee. It pauses
 * while the root cannot be seen, and while the visitor is using it.
 */
export const autoplay: InternalBehaviour<AutoplayOptions> = (pager) => {
  const { el } = pager
  const viewport = viewportOf(pager)
  const writer = writerOf(pager)
  const view = windowOf(el)
  const preference = persistentState(pager, createPlayPreference)
  const resuming = createCleanupSlot()
  let isHovered = false
  let isOffScreen = false
  let isPointerLast = false
  // The timer or marquee that is running, and how many ms of this page's delay have passed.
  let running: { key: string; stop: Cleanup } | undefined
  let waited = 0
  let shownPage: number | undefined
  let stopWatching: Cleanup | undefined
  let activity: VisitorActivity | undefined

  const isMarquee = (): boolean => speedOf(pager.options) !== 0
  const direction = (): number => (timingOf(pager.options)?.reverse ? -1 : 1)

  function stateOf(): State {
    const { options, settings } = pager
    if (!preference.shouldPlay || !(delayOf(options) || isMarquee())) return 'stopped'
    const isUnseen = isOffScreen || view.document.hidden
    const isInUse = (isHovered && options.pauseOnHover !== false) || activity?.isBusy()
    if (!settings.isEnabled || isUnseen || isInUse || preference.isHeld) return 'paused'
    if (!pager.isScrolling) return 'playing'
    return viewport.state() === 'held' || viewport.state() === 'native' ? 'paused' : 'turning'
  }

  function stop(): void {
    const stopped = running
    running = undefined
    stopped?.stop()
  }

  function end(): void {
    setPlaying(false)
    preference.hasEnded = true
    pager.emit('ended')
    notify(pager.options.onAutoplayEnd)
  }

  function startWait(delay: number): Cleanup {
    const since = Date.now()
    const turn = (): void => {
      stop()
      waited = 0
      activity?.lookForDialog()
      const step = direction()
      const claim =
        pager.mayTurn() && stateOf() === 'playing' ? claimOfStep(pager, step, 'autoplay') : IGNORE
      if (claim?.act) claim.act()
      else if (claim) sync()
      else if (timingOf(pager.options)?.once && isAtEnd(pager, step)) end()
      else pager.request(pager.beside(step) ?? -step * Infinity, { source: 'autoplay', step })
    }
    return combine(after(delay - waited, turn), () => (waited += Date.now() - since))
  }

  function run(delay: number): void {
    const key = isMarquee() ? 'marquee' : `${delay}`
    if (running?.key === key) return
    stop()
    const onLost = (): void => {
      stop()
      // An instant jump emits no event when scrolling ends, so schedule the restart here.
      resuming.put(after(0, sync))
    }
    running = { key, stop: isMarquee() ? runMarquee(pager, onLost) : startWait(delay) }
  }

  function publish(state: State): void {
    const isPlaying = state !== 'stopped'
    const isPaused = state === 'paused'
    const hasToggled = isPlaying !== (pager.isPlaying ?? false)
    const hasPaused = isPaused !== (pager.isPaused ?? false)
    pager.isPaused = isPaused
    if (hasToggled) pager.isPlaying = isPlaying
    if (hasToggled || hasPaused) pager.emit('change')
    if (hasToggled) notify(pager.options.onAutoplayChange, isPlaying)
    if (hasPaused) notify(pager.options.onAutoplayPause, isPaused)
  }

  function sync(): void {
    // Most galleries never autoplay, so create the observers only when they are needed.
    if (pager.options.autoplay && pager.running) {
      stopWatching ??= combine(watchVisibility(el, onVisibility), watchDelays(el, sync))
      activity ??= watchVisitorActivity(pager, sync)
    }
    const state = stateOf()
    const delay = delayOf(pager.options) && currentDelayOf(pager)
    // Scrolling resets the timer, so that each page is shown for its full delay.
    const startsOver = pager.isScrolling || state === 'stopped' || pager.page !== shownPage
    shownPage = pager.page
    if (state !== 'playing' || (startsOver && !isMarquee())) stop()
    if (startsOver) waited = 0
    if (state === 'playing') run(delay)
    writer.set(el, 'data-autoplay-state', (delay > 0 || isMarquee()) && state)
    writer.set(el, '--snappy-autoplay-delay', delay > 0 && `${delay}ms`)
    publish(state)
  }

  function setPlaying(isPlaying: boolean): void {
    preference.shouldPlay = isPlaying
    // The pointer may be over the play button, so an explicit start overrides the hover pause.
    if (isPlaying) isHovered = preference.isHeld = false
    const startsAgain = isPlaying && preference.hasEnded && isAtEnd(pager, direction())
    if (isPlaying) preference.hasEnded = false
    if (!pager.running) return
    if (startsAgain) pager.request(-direction() * Infinity, { source: 'autoplay' })
    sync()
  }

  function setPaused(isPaused: boolean): void {
    preference.isHeld = isPaused
    // A video that the app resumes at the end of a hold was not started by the visitor.
    activity?.forgetPress()
    if (pager.running) sync()
  }

  /**
   * Keyboard focus stops autoplay until the visitor restarts it, as the WAI-ARIA carousel pattern
   * requires.
   */
  function onFocus({ target }: FocusEvent): void {
    const isByKeyboard = !isPointerLast && isElement(target) && matches(target, ':focus-visible')
    if (isByKeyboard && pager.isPlaying) setPlaying(false)
  }

  function onUpdate(move?: Move): void {
    const isInteraction =
      move !== undefined && isByVisitor(move.source) && !/^(hash|pin)$/.test(move.source)
    if (isInteraction && pager.isPlaying && pager.options.stopOnInteraction)
      preference.shouldPlay = false
  }

  function onVisibility(isSeen: boolean): void {
    isOffScreen = !isSeen
    sync()
  }

  pager.setPlaying = setPlaying
  pager.setPaused = setPaused
  if (hasEnv && process.env.NODE_ENV !== 'production')
    declareOptions(pager, {
      autoplay: checkAutoplay,
      'autoplay.delay': checkAutoplay,
      'autoplay.speed': within(SPEED),
    })
  return combine(
    pager.on('dependencies', (list) => list.push(isMarquee())),
    pager.on('plan', (plan) => (plan.mustMove = isMarquee())),
    pager.on('update', onUpdate),
    pager.on('change', sync),
    pager.on('focus', onFocus),
    listen(el, 'focusin', onFocus),
    listen(view.document, 'visibilitychange', sync),
    listen(
      view,
      ['pointerdown', 'keydown'],
      ({ type }) => (isPointerLast = type === 'pointerdown'),
      PASSIVE_CAPTURE,
    ),
    // Typing counts as keyboard focus too, even in a field that was focused with a click.
    listen(el, 'input', () => pager.isPlaying && setPlaying(false)),
    watchHover(
      el,
      () => !!pager.options.autoplay,
      (isOver) => {
        isHovered = isOver
        sync()
      },
    ),
    stop,
    resuming.clear,
    () => stopWatching?.(),
    () => activity?.stop(),
  )
}
