import css from './full-page.css?inline'
import type { Preset } from './preset'

/** Sections that fill the viewport, and scroll inside when their content does not fit. */
export const fullPagePreset: Preset = {
  name: 'fullpage',
  css,
  describe: ({ isEnabled }) => ({
    'aria-label': 'Pages',
    'data-disabled': isEnabled === false ? 'true' : undefined,
  }),
}
