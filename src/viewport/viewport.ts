// Every write of the root's scroll position and of its snap type starts in this file.
import { getPosition, setScroll } from '../layout/scroller'
import { batch, callSafely, notify } from '../util/callbacks'
import { createSlot } from '../util/events'
import { abs } from '../util/math'
import { createFlight } from './animation'
import { createFrames } from './frames'
import type { Flight, Hold, Viewport, ViewportHost, ViewportState } from './types'

/** A scroll position is rounded, so it may lie this far from the one that was set. */
const ROUNDED_PX = 1

export function createViewport(host: ViewportHost): Viewport {
  let state: ViewportState = 'resting'
  let aim = 0
  let last = 0
  let restedAt = 0
  // How far the content lies beyond the scroll position, where an injected `jumpTo` moves it.
  let unscrolled = 0
  let isScrolling = false
  let isPressed = false
  let isGrabbed = false
  let pausedUntil = 0
  let flight: Flight | undefined
  // Ends the animation or the hold of the current state.
  const mover = createSlot()
  const frames = createFrames(host.root, position)

  // Zero has no sign for the user's functions.
  const toOffset = (at: number): number => at * host.facing() || 0
  const read = (): number => getPosition(host.root(), host.axis(), host.facing())

  function position(): number {
    if (state !== 'held') last = read() + unscrolled
    return last
  }

  function lastPosition(): number {
    if (state === 'animating') return position()
    return state === 'resting' && !isScrolling ? aim : last
  }

  function setSnapping(isOn: boolean): void {
    host.writer.set(host.root(), 'scroll-snap-type', !isOn && 'none')
  }

  function write(at: number): void {
    last = at
    callSafely(() => host.jumpTo()(host.root(), host.axis(), toOffset(at)))
    noteArrival(at)
  }

  function noteArrival(at: number): void {
    const isScrolled = host.jumpTo() === setScroll
    unscrolled = isScrolled ? 0 : at - read()
  }

  function enter(next: ViewportState): void {
    mover.clear()
    state = next
    if (next !== 'native') setSnapping(false)
  }

  function setScrolling(next: boolean): void {
    if (next === isScrolling) return
    isScrolling = next
    host.onScrolling(next)
  }

  function rest(): void {
    enter('resting')
    restedAt = position()
    frames.drawNow()
    batch(() => {
      host.onRest()
      // What heard of the rest may have started the next move.
      if (state === 'resting') setScrolling(false)
    })
  }

  function jumpTo(at: number): void {
    enter('resting')
    aim = at
    write(at)
    rest()
  }

  function fly(how: Flight): void {
    enter('animating')
    flight = how
    const { start, cancel } = createFlight(host.root(), host.axis(), toOffset(aim), how, {
      arrive() {
        pausedUntil = Date.now() + how.pause
        noteArrival(aim)
        rest()
      },
      fail(error) {
        host.onFault(error)
        jumpTo(aim)
      },
      straggle() {
        if (state === 'resting' && !isScrolling) write(aim)
      },
    })
    mover.put(cancel)
    notify(() => {
      start()
      frames.reschedule()
    })
  }

  function hold(onLost?: () => void): Hold {
    // An animation that is cancelled may yet set the position that it has shown.
    mover.clear()
    const from = position()
    enter('held')
    last = from
    isGrabbed = !onLost
    let isValid = true
    mover.put(() => {
      isGrabbed = false
      if (isValid) onLost?.()
      isValid = false
    })
    return {
      position: () => last,
      moveTo(at) {
        if (!isValid) return
        // A drag has yet to choose its page, but a borrower may stop anywhere.
        if (onLost) aim = at
        write(at)
        frames.drawNow()
      },
      release() {
        if (!isValid) return
        isValid = false
        enter('resting')
      },
    }
  }

  return {
    state: () => state,
    aim: () => aim,
    position,
    lastPosition,
    restedAt: () => restedAt,
    isGripped: () => isGrabbed || (isPressed && state === 'native'),
    isTouched: () => isGrabbed || isPressed,
    isLocked: () => (state === 'animating' ? !host.isInterruptible() : Date.now() < pausedUntil),
    pauseLeft: () => Math.max(0, pausedUntil - Date.now()),
    jumpTo,
    setSnapping,
    onFrame: frames.subscribe,
    redraw: frames.schedule,

    animateTo(at, how) {
      aim = at
      // First, so that `onScrollStart` is called before `scrollTo`.
      setScrolling(true)
      fly(how)
    },
    halt() {
      if (state === 'animating') enter('resting')
    },
    grab() {
      const grip = hold()
      setScrolling(true)
      return grip
    },
    borrow: hold,
    yieldToBrowser() {
      if (state !== 'native') enter('native')
      setScrolling(true)
    },
    setPressed(next) {
      isPressed = next
    },
    shift(distance) {
      aim += distance
      const interrupted = state === 'animating' && abs(distance) > ROUNDED_PX ? flight : undefined
      if (state === 'animating' && !interrupted) return
      if (interrupted) mover.clear()
      const wanted = state === 'resting' && !isScrolling ? aim : lastPosition() + distance
      // A needless write would end a fling.
      if (state === 'held' || abs(position() - wanted) > ROUNDED_PX) write(wanted)
      frames.drawNow()
      if (interrupted) fly(interrupted)
    },
    stop() {
      mover.clear()
      state = 'resting'
      isPressed = false
      setScrolling(false)
    },
  }
}
