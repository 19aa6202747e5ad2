import { loop } from '../features/loop/loop'
import { drag } from '../input/drag'
import type { InternalBehaviour } from '../pager/internal'
import { carouselPreset } from './carousel'
import { fitRoot, fitSpacing } from './css-variables'
import type { Preset, RootOptions } from './preset'

import base from './base.css?inline'
import css from './carousel.css?inline'

/** A thumbnail strip: the gallery layout with a different role and label. */
export const thumbsPreset: Preset = {
  name: 'carousel',
  sheets: [base, css],
  describe: (options) => ({
    ...carouselPreset.describe(options),
    role: ((options as RootOptions).as ?? 'div') === 'div' ? 'group' : undefined,
    'aria-label': 'Thumbnails',
    'aria-roledescription': undefined,
    'data-snappy-thumbs': '',
  }),
}

/**
 * The strip's behaviours in addition to `LAYOUT` and `GALLERY`. The `thumbs` behaviour handles keys
 * and item labels itself.
 */
export const STRIP: InternalBehaviour<never>[] = [fitSpacing, fitRoot, loop, drag]
