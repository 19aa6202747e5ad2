import { announcer } from '../../src/features/a11y/announcer'
import type { HashOptions } from '../../src/features/hash/options'
import type { KeyboardOptions, SwipeOptions } from '../../src/input/options'
import type { ScrollingOptions } from '../../src/pager/options'
import { LAYOUT } from '../../src/presets/behaviours'
import { firstSection } from '../../src/presets/first-section'
import { FULL_PAGE, fullPagePreset } from '../../src/presets/full-page'
import type { Paginator, SnappyScrollPaginatorProps } from '../../src/react/SnappyScrollPaginator'
import type { PaginationStateProps } from '../withPaginationState'
import { compose, type PresetProps } from './compose'

export interface FullPageProps
  extends
    SnappyScrollPaginatorProps,
    PaginationStateProps,
    PresetProps,
    ScrollingOptions,
    KeyboardOptions,
    SwipeOptions,
    HashOptions {}

/** A paginator for full-screen sections. Each child element is a page. */
export const FullPage: Paginator<FullPageProps> = /* @__PURE__ */ compose(
  'FullPage',
  fullPagePreset,
  firstSection,
  [announcer],
  LAYOUT,
  FULL_PAGE,
)
