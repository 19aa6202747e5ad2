import { focusManagement } from '../features/a11y/focus'
import { hash } from '../features/hash/hash'
import { iframes } from '../features/iframes/iframes'
import { overlays } from '../features/sections/overlays'
import { slideKeys } from '../features/sections/slide-keys'
import { seen } from '../features/seen/seen'
import { windowContainer } from '../features/window/window-container'
import { windowGestures } from '../features/window/window-gestures'
import { keyboard } from '../input/keyboard'
import { swipe } from '../input/swipe'
import type { InternalBehaviour } from '../pager/internal'
import { measurePages } from '../scrolling/measure-pages'
import { pagePass } from '../scrolling/page-pass'
import { progress } from '../scrolling/progress'
import { scrollToPage } from '../scrolling/scroll-to-page'
import type { Preset } from './preset'
import css from '../features/window/window.css?inline'

/** Sections that keep their own layout, while the window scrolls them. */
export const sectionsPreset: Preset = {
  name: 'sections',
  sheets: [css],
  describe: () => ({
    // The root is a plain wrapper, so the CSS for a root that scrolls must not match it.
    'data-snappy': undefined,
    'data-snappy-sections': '',
    role: undefined,
    // `windowGestures` passes the gestures at either end on to the document itself.
    releaseAtEdges: false,
  }),
}

/** All behaviours of the preset, in start order. */
export const SECTIONS: InternalBehaviour<never>[] = [
  windowContainer,
  scrollToPage,
  measurePages,
  pagePass,
  progress,
  focusManagement,
  seen,
  iframes,
  swipe,
  keyboard,
  hash,
  slideKeys,
  windowGestures,
  overlays,
]
