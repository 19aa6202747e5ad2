import { filling } from '../../src/behaviours/filling'
import type { HashOptions } from '../../src/behaviours/hash'
import type { KeyboardOptions } from '../../src/behaviours/keyboard'
import type { ScrollingOptions } from '../../src/behaviours/scrolling'
import { fullPagePreset } from '../../src/presets/full-page'
import {
  Root,
  type Paginator,
  type SnappyScrollPaginatorProps,
} from '../../src/react/SnappyScrollPaginator'
import { withBehaviour } from '../withBehaviour'
import { withHash } from '../withHash'
import { withKeyboard } from '../withKeyboard'
import { withLayout } from '../withLayout'
import { withPaginationState, type PaginationStateProps } from '../withPaginationState'
import { withPreset, type PresetProps } from '../withPreset'

export interface FullPageProps
  extends
    SnappyScrollPaginatorProps,
    PaginationStateProps,
    PresetProps,
    ScrollingOptions,
    KeyboardOptions,
    HashOptions {}

const compose = (): Paginator<FullPageProps> => {
  const Pager = withKeyboard(withLayout(withPaginationState(Root)))
  return withPreset(withBehaviour(filling)(withHash(Pager)) as never, fullPagePreset)
}

/** A full-screen section pager. Each child element is a page. */
export const FullPage: Paginator<FullPageProps> = /* @__PURE__ */ compose()
