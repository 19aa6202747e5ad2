import { loop } from '../features/loop/loop'
import { drag } from '../input/drag'
import type { InternalBehaviour } from '../pager/internal'
import { carouselPreset } from './carousel'
import { fitRoot, fitSpacing } from './css-variables'
import type { Preset, RootOptions } from './preset'

import css from './carousel.css?inline'

/** A strip of thumbnails: a gallery with another name. */
export const thumbsPreset: Preset = {
  name: 'carousel',
  css,
  describe: (options) => ({
    ...carouselPreset.describe(options),
    role: ((options as RootOptions).as ?? 'div') === 'div' ? 'group' : undefined,
    'aria-label': 'Thumbnails',
    'aria-roledescription': undefined,
    'data-snappy-thumbs': '',
  }),
}

/** Its behaviours beside those of `LAYOUT` and `GALLERY`. The keys and the names are the thumbnails' own. */
export const STRIP: InternalBehaviour<never>[] = [fitSpacing, fitRoot, loop, drag]
