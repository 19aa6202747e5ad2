import { media } from '../src/features/media/media'
import type { MediaOptions } from '../src/features/media/options'
import { measurePages } from '../src/scrolling/measure-pages'
import { createHoc, type Hoc } from './withBehaviour'

/** Plays video and audio with `autoplay` or `data-autoplay` while they are seen, and pauses all that are left. */
export const withMedia: Hoc<MediaOptions> = /* @__PURE__ */ createHoc('withMedia', [
  measurePages,
  media,
])
