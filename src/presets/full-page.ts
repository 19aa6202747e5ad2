import base from './base.css?inline'
import css from './full-page.css?inline'
import { hash } from '../features/hash/hash'
import { markNonSections } from '../features/sections/non-section-children'
import { inDocument } from '../features/sections/in-document'
import { overlays } from '../features/sections/overlays'
import { slideKeys } from '../features/sections/slide-keys'
import { tallPages } from '../features/sections/tall-pages'
import { widePages } from '../features/sections/wide-pages'
import { keyboard } from '../input/keyboard'
import type { InternalBehaviour } from '../pager/internal'
import { fitRoot } from './css-variables'
import type { Preset } from './preset'

/** Sections that fill the viewport, and scroll inside when their content does not fit. */
export const fullPagePreset: Preset = {
  name: 'fullpage',
  sheets: [base, css],
  describe: ({ isEnabled }) => ({
    'aria-label': 'Pages',
    'data-disabled': isEnabled === false ? 'true' : undefined,
  }),
}

/** The full-page behaviours in addition to `LAYOUT`, in start order. */
export const FULL_PAGE: InternalBehaviour<never>[] = [
  markNonSections,
  fitRoot,
  keyboard,
  hash,
  slideKeys,
  inDocument,
  overlays,
  tallPages,
  widePages,
]
