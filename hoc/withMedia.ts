import { media } from '../src/features/media/media'
import type { MediaOptions } from '../src/features/media/options'
import { measuring } from '../src/scrolling/measuring'
import { createHoc, type Hoc } from './withBehaviour'

/** Pauses video and audio in a page that is left, and plays those with `data-autoplay` on arrival. */
export const withMedia: Hoc<MediaOptions> = /* @__PURE__ */ createHoc('withMedia', [
  measuring,
  media,
])
