// The behaviours that make up each ready-made paginator, in the order in which they start.
import { focusing } from '../behaviours/a11y/focusing'
import { naming } from '../behaviours/a11y/naming'
import { autoplay } from '../behaviours/content/autoplay'
import { loop } from '../behaviours/content/loop'
import { seen } from '../behaviours/content/seen'
import { tallPages } from '../behaviours/content/tall-pages'
import { visibility } from '../behaviours/content/visibility'
import { berthing } from '../behaviours/input/berthing'
import { drag } from '../input/drag'
import { embeds } from '../behaviours/input/embeds'
import { filling } from '../behaviours/input/filling'
import { hash } from '../behaviours/input/hash'
import { keyboard } from '../input/keyboard'
import { selecting } from '../behaviours/input/selecting'
import { swipe } from '../input/swipe'
import { following } from '../behaviours/position/following'
import { freeStepping } from '../behaviours/position/free-stepping'
import { grouping } from '../behaviours/position/grouping'
import { measuring } from '../behaviours/position/measuring'
import { passing } from '../behaviours/position/passing'
import { scrolling } from '../behaviours/position/scrolling'
import type { Behaviour } from '../pager/types'
import { fitting } from './fitting'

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
