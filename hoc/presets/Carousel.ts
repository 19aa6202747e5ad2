import { announcer } from '../../src/features/a11y/announcer'
import type { AutoplayOptions } from '../../src/features/autoplay/options'
import type { CarouselLayoutOptions } from '../../src/features/gallery/options'
import type { DragOptions, KeyboardOptions, SwipeOptions } from '../../src/input/options'
import type { ScrollingOptions } from '../../src/pager/options'
import { LAYOUT } from '../../src/presets/behaviours'
import { CAROUSEL, carouselPreset } from '../../src/presets/carousel'
import { firstItems } from '../../src/presets/first-items'
import { GALLERY } from '../../src/presets/gallery'
import type { Paginator, SnappyScrollPaginatorProps } from '../../src/react/SnappyScrollPaginator'
import type { GalleryOptions } from '../withGallery'
import type { PaginationStateProps } from '../withPaginationState'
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
    SwipeOptions,
    DragOptions,
    AutoplayOptions {}

/** A carousel that shows one or more items at a time. Each child element is an item. */
export const Carousel: Paginator<CarouselProps> = /* @__PURE__ */ compose(
  'Carousel',
  carouselPreset,
  firstItems,
  [announcer],
  LAYOUT,
  GALLERY,
  CAROUSEL,
)
