import { pageAt, wrap } from '../layout/geometry'
import { getPosition, setPosition } from '../layout/scroller'
import { prefersReducedMotion } from '../motion/instant'
import type { Behaviour } from '../pager/types'
import { all, listen, type Cleanup } from '../util/events'

export interface AutoplayOptions {
  /** The ms between steps, or a continuous speed in px/s; a negative speed runs backwards. */
  autoplay?: false | number | { speed: number }
  /** Called when autoplay is started or stopped, but not when it only pauses. */
  onAutoplayChange?: (isPlaying: boolean) => void
}

/** Turns pages by itself, or runs as a marquee, whenever someone can see it and is not using it. */
export const autoplay: Behaviour<AutoplayOptions> = (pager) => {
  const { el } = pager
  let isWanted = !prefersReducedMotion()
  let isHovered = false
  let isFocused = false
  let isOffScreen = false
  // Set while the wait for a step, or the marquee, runs.
  let stop: Cleanup | undefined

  const speed = (): number => (pager.options.autoplay as { speed: number })?.speed

  const glide = (position: number, before?: number): void => {
    const frame = requestAnimationFrame((now) => {
      const layout = pager.layout!
      const { lap, range } = layout
      // Scroll positions are rounded, so the exact one is kept here.
      position += (speed() * (now - before!)) / 1000 || 0
      pager.aim = position = lap
        ? range / 2 + wrap(position - range / 2, lap)
        : (position + range) % range || 0
      glide(position, now)
      setPosition(el, pager.axis, position)
      const page = pageAt(layout, position)
      if (page !== pager.target)
        pager.request(page, { source: 'autoplay', stay: true, aim: position })
    })
    pager.isHeld = true
    stop = () => {
      cancelAnimationFrame(frame)
      pager.isHeld = false
    }
  }

  const sync = (): void => {
    const { options } = pager
    const isPlaying = isWanted && !!(speed() || +options.autoplay! > 0)

    // A move ends the wait, so that each page gets all of its time.
    if (
      !isPlaying ||
      options.isEnabled === false ||
      pager.isScrolling ||
      isHovered ||
      isFocused ||
      isOffScreen ||
      document.hidden
    ) {
      stop = void stop?.()
    } else if (!stop) {
      if (speed()) {
        glide(getPosition(el, pager.axis))
        pager.emit('halt')
      } else {
        const timer = setTimeout(() => {
          stop = undefined
          pager.request(pager.mayTurn() ? (pager.beside(1) ?? 0) : pager.page, {
            source: 'autoplay',
            step: 1,
          })
        }, options.autoplay as number)
        stop = () => clearTimeout(timer)
      }
    }

    if (isPlaying === !!pager.isPlaying) return
    pager.isPlaying = isPlaying
    pager.emit('change')
    options.onAutoplayChange?.(isPlaying)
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
    ...(['pointerenter', 'pointerleave', 'focusin', 'focusout'] as const).map((type, i) =>
      listen(el, type, ({ target }) => {
        if (i < 2) isHovered = !i
        // A drag focuses the root too, and must not pause it for good.
        else isFocused = i < 3 && (target !== el || el.matches(':focus-visible'))
        sync()
      }),
    ),
    () => {
      stop?.()
      sight?.disconnect()
    },
  )
}
