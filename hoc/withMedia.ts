import { media } from '../src/features/media/media'
import type { MediaOptions } from '../src/features/media/options'
import { measurePages } from '../src/scrolling/measure-pages'
import { createHoc, type Hoc } from './withBehaviour'

/**
 * Plays video and audio with `autoplay` or `data-autoplay` while their page is shown, and pauses
 * any player when the visitor leaves its page.
 */
export const withMedia: Hoc<MediaOptions> = /* @__PURE__ */ createHoc('withMedia', [
  measurePages,
  media,
])
