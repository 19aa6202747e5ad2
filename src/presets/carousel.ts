import { naming } from '../features/a11y/slide-labels'
import { autoplay } from '../features/autoplay/autoplay'
import { speedOf } from '../features/autoplay/options'
import { alignOf, itemsPerPageOf, toLength } from '../features/gallery/options'
import { loop } from '../features/loop/loop'
import { drag } from '../input/drag'
import { keyboard } from '../input/keyboard'
import { alignmentOf } from '../layout/geometry'
import { wantsSeamless } from '../pager/settings'
import type { InternalBehaviour } from '../pager/internal'
import { fitRoot, fitSpacing } from './css-variables'
import type { Preset } from './preset'
import base from './base.css?inline'
import css from './carousel.css?inline'

/** The gallery layout: a row or column with one or more items per page. */
export const carouselPreset: Preset = {
  name: 'carousel',
  sheets: [base, css],

  describe(options) {
    const align = alignOf(options)
    const { containScroll = true, scrollPadding, autoHeight } = options
    const snap = options.snap ?? speedOf(options) === 0
    // An infinite loop starts with its first item at the alignment point. The server-rendered HTML
    // needs spacers to match that.
    const startsInset = wantsSeamless(options) && (align !== 'start' || Boolean(scrollPadding))
    // Centring a group of items of different sizes gives an arbitrary position, so scroll by item.
    const isCentredLoop =
      wantsSeamless(options) && align === 'center' && options.itemsPerPage === 'auto'
    const scrollBy = options.scrollBy ?? (snap && containScroll && !isCentredLoop ? 'page' : 'item')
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
        '--snappy-own-lead': `${alignmentOf(align)}`,
      },
    }
  },
}

/** The gallery's behaviours in addition to `LAYOUT` and `GALLERY`, in start order. */
export const CAROUSEL: InternalBehaviour<never>[] = [
  fitSpacing,
  fitRoot,
  keyboard,
  loop,
  naming,
  drag,
  autoplay,
]
