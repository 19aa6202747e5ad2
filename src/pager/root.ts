// Accessors for a pager's viewport, which scrolls the root, and its writer, which sets attributes
// and styles. Both are created on first use, so a pager that only reads state has neither.
import { setScroll } from '../layout/scroller'
import { batch, notify } from '../util/callbacks'
import { combine, type Cleanup } from '../util/events'
import { asFunction } from '../util/range'
import { hasEnv, warnOnce } from '../util/warn'
import { createWriter, type Writer } from '../util/writer'
import type { Viewport } from '../viewport/types'
import { createViewport } from '../viewport/viewport'
import type { ScrollingOptions } from './options'
import { scrollerOf } from './pages'
import type { InternalPager } from './internal'
import type { WithOptions } from './types'

export const writerOf = (pager: InternalPager): Writer => (pager.writer ??= createWriter())

const optionsOf = ({ options }: WithOptions<ScrollingOptions>): ScrollingOptions => options

export const viewportOf = (pager: InternalPager): Viewport =>
  (pager.viewport ??= createViewport({
    root: () => scrollerOf(pager),
    axis: () => pager.axis,
    directionSign: () => pager.layout.directionSign,
    jumpTo: () => asFunction(optionsOf(pager).jumpTo) ?? setScroll,
    isInterruptible: () => Boolean(optionsOf(pager).interruptible),
    writer: writerOf(pager),
    onRest: () => pager.emit('rest'),
    onScrolling(isScrolling) {
      pager.isScrolling = isScrolling
      batch(() => {
        pager.emit('change')
        notify(pager.options[isScrolling ? 'onScrollStart' : 'onScrollEnd'], pager.page, pager.el)
      })
    },
    onDragging(isDragging) {
      pager.isDragging = isDragging
      writerOf(pager).set(pager.el, 'data-dragging', isDragging)
      pager.emit('change')
    },
    onError(error) {
      if (hasEnv && process.env.NODE_ENV !== 'production') {
        const problem = error
          ? ['threw, so the page was shown without animation. Fix this error:', error]
          : ['did not finish. Call `done`, its fifth argument, at the end.']
        warnOnce(pager, 'scrollTo', ...problem)
      }
    },
  }))

/**
 * Calls `draw` with the scroll position, once per frame in which that position or the page may have
 * changed.
 */
export const onFrames = (pager: InternalPager, draw: (position: number) => void): Cleanup =>
  combine(viewportOf(pager).onFrame(draw), pager.on('update', viewportOf(pager).redraw))
