import { freeStepping } from '../src/behaviours/free-stepping'
import { grouping } from '../src/behaviours/grouping'
import { measuring, type MeasuringOptions } from '../src/behaviours/measuring'
import { naming } from '../src/behaviours/naming'
import { selecting, type SelectingOptions } from '../src/behaviours/selecting'
import { visibility, type VisibilityOptions } from '../src/behaviours/visibility'
import { withBehaviour, type Hoc } from './withBehaviour'

export interface GalleryOptions extends MeasuringOptions, SelectingOptions, VisibilityOptions {}

/** Adds what several items in one view need: grouped snapping, visibility, names and selection. */
export const withGallery: Hoc<GalleryOptions> = /* @__PURE__ */ withBehaviour<GalleryOptions>(
  measuring,
  grouping,
  freeStepping,
  naming,
  selecting,
  visibility,
)
