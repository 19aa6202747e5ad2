import type { AutoplayOptions } from '../../src/behaviours/autoplay'
import type { DragOptions } from '../../src/behaviours/drag'
import type { KeyboardOptions } from '../../src/behaviours/keyboard'
import type { ScrollingOptions } from '../../src/behaviours/scrolling'
import { carouselPreset, type CarouselLayoutOptions } from '../../src/presets/carousel'
import {
  type Paginator,
  type SnappyScrollPaginatorProps,
} from '../../src/react/SnappyScrollPaginator'
import { withAutoplay } from '../withAutoplay'
import { withDrag } from '../withDrag'
import { withGallery, type GalleryOptions } from '../withGallery'
import { withKeyboard } from '../withKeyboard'
import { withLayout } from '../withLayout'
import { withLoop } from '../withLoop'
import { withPaginationState, type PaginationStateProps } from '../withPaginationState'
import { compose, type PresetProps } from './compose'

export interface CarouselProps
  extends
    SnappyScrollPaginatorProps,
    PaginationStateProps,
    PresetProps,
    ScrollingOptions,
    KeyboardOptions,
    CarouselLayoutOptions,
    GalleryOptions,
    DragOptions,
    AutoplayOptions {}

/** A gallery. Each child element is an item. */
export const Carousel: Paginator<CarouselProps> = /* @__PURE__ */ compose(
  carouselPreset,
  withPaginationState,
  withLayout,
  withKeyboard,
  withLoop,
  withGallery,
  withDrag,
  withAutoplay,
)
