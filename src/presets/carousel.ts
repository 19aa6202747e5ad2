import { speedOf } from '../features/autoplay/options'
import { itemsPerPageOf } from '../features/gallery/options'
import { shareOf } from '../layout/geometry'
import { wantsSeamless } from '../pager/settings'
import { inRange, PIXELS } from '../util/range'
import css from './carousel.css?inline'
import type { Preset } from './preset'

/** A number is pixels, and any other text is a CSS length. */
function toLength(value: unknown): string {
  const pixels = inRange(PIXELS, value, null)
  if (pixels !== null) return `${pixels}px`
  return typeof value === 'string' && value ? value : '0px'
}

/** A gallery. */
export const carouselPreset: Preset = {
  name: 'carousel',
  css,

  describe(options) {
    const { align = 'start', containScroll = true, scrollPadding, autoHeight } = options
    const snap = options.snap ?? speedOf(options) === 0
    // A loop starts with its first item at the alignment point, and so must the server's HTML.
    const startsInset = wantsSeamless(options) && (align !== 'start' || Boolean(scrollPadding))
    const scrollBy = options.scrollBy ?? (snap && containScroll ? 'page' : 'item')
    return {
      axis: 'X',
      snap,
      scrollBy,
      'aria-label': 'Gallery',
      'aria-roledescription': 'carousel',
      'data-snappy-spacers': !containScroll || startsInset ? '' : undefined,
      'data-snappy-fitted': autoHeight ? '' : undefined,
      style: {
        '--snappy-own-items': `${itemsPerPageOf(options)}`,
        '--snappy-own-gap': toLength(options.gap),
        '--snappy-own-scroll-padding': toLength(scrollPadding),
        '--snappy-own-align': align,
        '--snappy-own-fills': scrollBy === 'page' ? '1' : '0',
        '--snappy-own-lead': `${shareOf(align)}`,
      },
    }
  },
}
