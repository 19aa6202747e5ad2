// A state machine that tracks who is moving the root, so that animations, drags and native
// scrolling never conflict. Every write of the scroll position and snap type starts here.
import { getPosition, setScroll } from '../layout/scroller'
import { batch, callSafely, notify } from '../util/callbacks'
import { createCleanupSlot } from '../util/events'
import { createAnimation } from './animation'
import { createFrames } from './frames'
import type { ScrollAnimation, Hold, Viewport, ViewportHost, ViewportState } from './types'

/** Browsers round the scroll position, so it may differ this much from the one that was set. */
const ROUNDED_PX = 1

export function createViewport(host: ViewportHost): Viewport {
  let state: ViewportState = 'resting'
  let destination = 0
  let last = 0
  let restedAt = 0
  // The part of the position that a custom `jumpTo` applied without scrolling, as by a transform.
  let unscrolled = 0
  let isScrolling = false
  let isPressed = false
  let isGrabbed = false
  let wasDragging = false
  let pausedUntil = 0
  let animation: ScrollAnimation | undefined
  // Ends the animation or the hold of the current state.
  const mover = createCleanupSlot()
  const frames = createFrames(host.root, position)

  // `|| 0` avoids passing -0 to the user's functions.
  const toOffset = (at: number): number => at * host.directionSign() || 0
  const read = (): number => getPosition(host.root(), host.axis(), host.directionSign())

  function position(): number {
    if (state !== 'held') last = read() + unscrolled
    return last
  }

  function lastPosition(): number {
    if (state === 'animating') return position()
    return state === 'resting' && !isScrolling ? destination : last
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

  const isHeldByPointer = (): boolean => isGrabbed || (isPressed && state === 'native')

  function reportDragging(): void {
    if (wasDragging === isHeldByPointer()) return
    wasDragging = !wasDragging
    host.onDragging(wasDragging)
  }

  function setScrolling(next: boolean): void {
    batch(() => {
      if (next !== isScrolling) host.onScrolling((isScrolling = next))
      reportDragging()
    })
  }

  function rest(): void {
    enter('resting')
    restedAt = position()
    frames.drawNow()
    batch(() => {
      host.onRest()
      // A `rest` listener may have started the next move.
      if (state === 'resting') setScrolling(false)
    })
  }

  function jumpTo(at: number): void {
    enter('resting')
    destination = at
    write(at)
    rest()
  }

  function startAnimation(how: ScrollAnimation): void {
    enter('animating')
    animation = how
    const { start, cancel } = createAnimation(
      host.root(),
      host.axis(),
      toOffset(destination),
      how,
      {
        arrive() {
          pausedUntil = Date.now() + how.pause
          noteArrival(destination)
          rest()
        },
        fail(error) {
          host.onError(error)
          jumpTo(destination)
        },
        finishAfterCancel() {
          if (state === 'resting' && !isScrolling) write(destination)
        },
      },
    )
    mover.put(cancel)
    notify(() => {
      start()
      frames.reschedule()
    })
  }

  function hold(onLost?: () => void): Hold {
    // Cancel before reading: a cancelled animation may still write the position that it was
    // showing.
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
        // A drag picks its destination on release, but a `borrow` may end anywhere.
        if (onLost) destination = at
        write(at)
        frames.drawNow()
      },
      release() {
        if (!isValid) return
        isValid = false
        enter('resting')
        reportDragging()
      },
    }
  }

  return {
    state: () => state,
    destination: () => destination,
    position,
    lastPosition,
    restedAt: () => restedAt,
    isHeldByPointer,
    isTouched: () => isGrabbed || isPressed,
    isLocked: () => (state === 'animating' ? !host.isInterruptible() : Date.now() < pausedUntil),
    pauseLeft: () => Math.max(0, pausedUntil - Date.now()),
    jumpTo,
    setSnapping,
    onFrame: frames.subscribe,
    redraw: frames.schedule,

    animateTo(at, how) {
      destination = at
      // First, so that `onScrollStart` is called before `scrollTo`.
      setScrolling(true)
      startAnimation(how)
      reportDragging()
    },
    restHere() {
      destination = position()
      rest()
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
      reportDragging()
    },
    shift(distance) {
      destination += distance
      const interrupted =
        state === 'animating' && Math.abs(distance) > ROUNDED_PX ? animation : undefined
      if (state === 'animating' && !interrupted) return
      if (interrupted) mover.clear()
      const wanted = state === 'resting' && !isScrolling ? destination : lastPosition() + distance
      // A needless write would end a fling.
      if (state === 'held' || Math.abs(position() - wanted) > ROUNDED_PX) write(wanted)
      frames.drawNow()
      if (interrupted) startAnimation(interrupted)
    },
    stop() {
      mover.clear()
      state = 'resting'
      isPressed = false
      setScrolling(false)
    },
  }
}
