// The behaviours that make up each ready-made paginator, in the order in which they start.
import { focusing } from '../features/a11y/focus'
import { naming } from '../features/a11y/naming'
import { autoplay } from '../features/autoplay/autoplay'
import { freeSteps } from '../features/gallery/free-steps'
import { selectOnClick } from '../features/gallery/select-on-click'
import { grouping } from '../features/gallery/snap-groups'
import { visibility } from '../features/gallery/visibility'
import { hash } from '../features/hash/hash'
import { iframes } from '../features/iframes/iframes'
import { loop } from '../features/loop/loop'
import { inDocument } from '../features/sections/in-document'
import { overlays } from '../features/sections/overlays'
import { tallPages } from '../features/sections/tall-pages'
import { seen } from '../features/seen/seen'
import { drag } from '../input/drag'
import { keyboard } from '../input/keyboard'
import { swipe } from '../input/swipe'
import type { Behaviour } from '../pager/types'
import { following } from '../scrolling/following'
import { measuring } from '../scrolling/measuring'
import { passing } from '../scrolling/passing'
import { scrolling } from '../scrolling/scrolling'
import { fitRoot, fitSpacing, markAsides } from './css-variables'

type Behaviours = Behaviour<never>[]

/** Scrolls to pages that are measured in the DOM. */
export const LAYOUT: Behaviours = [
  scrolling,
  measuring,
  following,
  passing,
  focusing,
  seen,
  iframes,
  swipe,
]

/** What several items in one view need. */
export const GALLERY: Behaviours = [measuring, grouping, freeSteps, selectOnClick, visibility]

export const FULL_PAGE: Behaviours = [
  markAsides,
  fitRoot,
  keyboard,
  hash,
  inDocument,
  overlays,
  tallPages,
]

export const CAROUSEL: Behaviours = [fitSpacing, fitRoot, keyboard, loop, naming, drag, autoplay]
