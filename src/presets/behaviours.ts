// The behaviours that all presets share. A bundler may include everything that a module imports in
// a route's bundle, so each preset lists its other behaviours in its own module.
import { focusManagement } from '../features/a11y/focus'
import { tabOrder } from '../features/a11y/tab-order'
import { iframes } from '../features/iframes/iframes'
import { seen } from '../features/seen/seen'
import { swipe } from '../input/swipe'
import type { InternalBehaviour } from '../pager/internal'
import { followNativeScroll } from '../scrolling/follow-native-scroll'
import { longPages } from '../scrolling/long-pages'
import { measurePages } from '../scrolling/measure-pages'
import { pagePass } from '../scrolling/page-pass'
import { progress } from '../scrolling/progress'
import { scrollToPage } from '../scrolling/scroll-to-page'

/** Measures the pages in the DOM and scrolls to them, with focus and touch handling. */
export const LAYOUT: InternalBehaviour<never>[] = [
  scrollToPage,
  measurePages,
  followNativeScroll,
  pagePass,
  progress,
  longPages,
  focusManagement,
  tabOrder,
  seen,
  iframes,
  swipe,
]
