// What every ready-made paginator has. A bundler may give a route all that a module imports, so each
// preset lists the rest in a module of its own.
import { focusing } from '../features/a11y/focus'
import { tabOrder } from '../features/a11y/tab-order'
import { iframes } from '../features/iframes/iframes'
import { seen } from '../features/seen/seen'
import { swipe } from '../input/swipe'
import type { InternalBehaviour } from '../pager/internal'
import { followNativeScroll } from '../scrolling/follow-native-scroll'
import { longPages } from '../scrolling/long-pages'
import { measurePages } from '../scrolling/measure-pages'
import { pagePass } from '../scrolling/page-pass'
import { scrollToPage } from '../scrolling/scroll-to-page'

/** Scrolls to pages that are measured in the DOM. */
export const LAYOUT: InternalBehaviour<never>[] = [
  scrollToPage,
  measurePages,
  followNativeScroll,
  pagePass,
  longPages,
  focusing,
  tabOrder,
  seen,
  iframes,
  swipe,
]
