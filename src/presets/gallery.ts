import { edgeFade } from '../features/gallery/edge-fade'
import { freeSteps } from '../features/gallery/free-steps'
import { selectOnClick } from '../features/gallery/select-on-click'
import { snapGroups } from '../features/gallery/snap-groups'
import { visibility } from '../features/gallery/visibility'
import type { InternalBehaviour } from '../pager/internal'
import { measurePages } from '../scrolling/measure-pages'

/** The behaviours for layouts that show several items at once. */
export const GALLERY: InternalBehaviour<never>[] = [
  measurePages,
  snapGroups,
  freeSteps,
  selectOnClick,
  visibility,
  edgeFade,
]
