import { naming } from '../src/features/a11y/slide-labels'
import type { SelectingOptions, VisibilityOptions } from '../src/features/gallery/options'
import { GALLERY } from '../src/presets/gallery'
import type { MeasuringOptions } from '../src/scrolling/options'
import { createHoc, type Hoc } from './withBehaviour'

export interface GalleryOptions extends MeasuringOptions, SelectingOptions, VisibilityOptions {}

/**
 * Adds the features for showing several items at once: snapping by groups of items, tracking of the
 * visible items, accessible slide labels and selection by click.
 */
export const withGallery: Hoc<GalleryOptions> = /* @__PURE__ */ createHoc('withGallery', GALLERY, [
  naming,
])
