// The behaviours that make up each ready-made paginator, in the order in which they start.
import { focusing } from '../features/a11y/focus'
import { naming } from '../features/a11y/naming'
import { autoplay } from '../features/autoplay/autoplay'
import { loop } from '../features/loop/loop'
import { seen } from '../features/seen/seen'
import { tallPages } from '../features/sections/tall-pages'
import { visibility } from '../features/gallery/visibility'
import { berthing } from '../features/placement/placement'
import { drag } from '../input/drag'
import { embeds } from '../features/iframes/iframes'
import { filling } from '../features/sections/overlays'
import { hash } from '../features/hash/hash'
import { keyboard } from '../input/keyboard'
import { selecting } from '../features/gallery/select-on-click'
import { swipe } from '../input/swipe'
import { following } from '../scrolling/following'
import { freeStepping } from '../features/gallery/free-steps'
import { grouping } from '../features/gallery/snap-groups'
import { measuring } from '../scrolling/measuring'
import { passing } from '../scrolling/passing'
import { scrolling } from '../scrolling/scrolling'
import type { Behaviour } from '../pager/types'
import { fitting } from './css-variables'

type Behaviours = Behaviour<never>[]

/** Scrolls to pages that are measured in the DOM. */
export const LAYOUT: Behaviours = [
  scrolling,
  measuring,
  following,
  passing,
  focusing,
  seen,
  embeds,
  swipe,
]

/** What several items in one view need. */
export const GALLERY: Behaviours = [measuring, grouping, freeStepping, selecting, visibility]

export const FULL_PAGE: Behaviours = [fitting, keyboard, hash, filling, berthing, tallPages]

export const CAROUSEL: Behaviours = [fitting, keyboard, loop, naming, drag, autoplay]
