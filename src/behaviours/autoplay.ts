import { pageAt, wrap } from '../layout/geometry'
import { getPosition, setPosition } from '../layout/scroller'
import { prefersReducedMotion } from '../motion/instant'
import type { Behaviour } from '../pager/types'
import { all, listen } from '../util/events'
import { abs, min } from '../util/math'

export interface AutoplayOptions {
  /** The ms between steps, or a continuous speed in px/s; a negative speed runs backwards. */
  autoplay?: false | number | { speed: number }
  /** Called when autoplay is started or stopped, but not when it only pauses. */
  onAutoplayChange?: (isPlaying: boolean) => void
}

/** A marquee does not leap to make up for a longer gap between frames. */
const LONGEST_FRAME_MS = 50

/** Turns pages by itself, or runs as a marquee, whenever someone can see it and is not using it. */
export const autoplay: Behaviour<AutoplayOptions> = (pager) => {
  const { el } = pager
  let isWanted = !prefersReducedMotion()
  let isHovered = el.matches(':hover')
  let isFocused = false
  let isOffScreen = false
  let timer: ReturnType<typeof setTimeout> | undefined
  let frame = 0
  let runningAs: unknown

  const stop = (): void => {
    clearTimeout(timer)
    cancelAnimationFrame(frame)
  }

  const glide = (speed: number, position: number, before: number): void => {
    frame = requestAnimationFrame((now) => {
      const layout = pager.layout!
      const { lap, range } = layout
      // Scroll positions are rounded, so the exact one is kept here.
      position += (speed * min(now - (before || now), LONGEST_FRAME_MS)) / 1000
      position = lap ? range / 2 + wrap(position - range / 2, lap) : (position + range) % range || 0
      glide(speed, (pager.aim = position), now)
      setPosition(el, pager.axis, position)
      const page = pageAt(layout, position)
      if (page !== pager.target)
        pager.request(page, { source: 'autoplay', stay: true, aim: position })
    })
  }

  const sync = (): void => {
    const { autoplay: setting, isEnabled, onAutoplayChange } = pager.options
    const speed = (setting as { speed: number })?.speed
    const pace = abs(speed) || +setting!
    const isPlaying = isWanted && pace > 0
    const mayRun =
      isPlaying &&
      isEnabled !== false &&
      !pager.isScrolling &&
      !isHovered &&
      !isFocused &&
      !isOffScreen &&
      !document.hidden
    // The wait starts anew on each page, but not on a render that changes nothing.
    const runAs = mayRun && (speed || `${pace} ${pager.page} ${pager.numPages}`)

    if (runAs !== runningAs) {
      stop()
      // A marquee holds the root while it runs.
      if (frame) pager.isHeld = false
      frame = 0
      runningAs = runAs
      if (runAs && speed) {
        pager.isHeld = true
        pager.emit('halt')
        glide(speed, getPosition(el, pager.axis), 0)
      } else if (runAs && pager.numPages > 1) {
        timer = setTimeout(() => {
          runningAs = undefined
          if (pager.mayTurn()) pager.request(pager.beside(1) ?? 0, { source: 'autoplay', step: 1 })
          else sync()
        }, pace)
      }
    }
    if (isPlaying === !!pager.isPlaying) return
    pager.isPlaying = isPlaying
    pager.emit('change')
    onAutoplayChange?.(isPlaying)
  }

  pager.setPlaying = (isPlaying) => {
    isWanted = isPlaying
    // Asking for it outranks the hover or the focus that the asking took.
    isHovered = isFocused = false
    sync()
  }

  const sight =
    globalThis.IntersectionObserver &&
    new IntersectionObserver((entries) => {
      isOffScreen = !entries.at(-1)!.isIntersecting
      sync()
    })
  sight?.observe(el)

  return all(
    pager.on('change', sync),
    listen(document, 'visibilitychange', sync),
    ...(['pointerenter', 'pointerleave', 'focusin', 'focusout'] as const).map((type) =>
      listen(el, type, ({ target }) => {
        if (type[0] === 'p') isHovered = type === 'pointerenter'
        // A drag focuses the root too, and must not pause it for good.
        else isFocused = type === 'focusin' && (target !== el || el.matches(':focus-visible'))
        sync()
      }),
    ),
    () => {
      stop()
      sight?.disconnect()
    },
  )
}
