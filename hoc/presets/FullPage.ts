import { fullPagePreset } from '../../src/presets/full-page'
import { withBehaviour } from '../withBehaviour'
import { filling } from '../../src/behaviours/filling'
import type { HashOptions } from '../../src/behaviours/hash'
import { withPaginationState, type PaginationStateProps } from '../withPaginationState'
import { compose, type PresetProps } from './compose'
import type { KeyboardOptions } from '../../src/behaviours/keyboard'
import type { ScrollingOptions } from '../../src/behaviours/scrolling'
import {
  type Paginator,
  type SnappyScrollPaginatorProps,
} from '../../src/react/SnappyScrollPaginator'
import { withHash } from '../withHash'
import { withLayout } from '../withLayout'
import { withKeyboard } from '../withKeyboard'

export interface FullPageProps
  extends
    SnappyScrollPaginatorProps,
    PaginationStateProps,
    PresetProps,
    ScrollingOptions,
    KeyboardOptions,
    HashOptions {}

/** A full-screen section pager. Each child element is a page. */
export const FullPage: Paginator<FullPageProps> = /* @__PURE__ */ compose(
  fullPagePreset,
  withPaginationState,
  withLayout,
  withKeyboard,
  withHash,
  /* @__PURE__ */ withBehaviour(filling),
)
