import { naming } from '../src/features/a11y/slide-labels'
import type { SelectingOptions, VisibilityOptions } from '../src/features/gallery/options'
import { GALLERY } from '../src/presets/gallery'
import type { MeasuringOptions } from '../src/scrolling/options'
import { createHoc, type Hoc } from './withBehaviour'

export interface GalleryOptions extends MeasuringOptions, SelectingOptions, VisibilityOptions {}

/** Adds what several items in one view need: grouped snapping, visibility, names and selection. */
export const withGallery: Hoc<GalleryOptions> = /* @__PURE__ */ createHoc('withGallery', GALLERY, [
  naming,
])
