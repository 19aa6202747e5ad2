import type { AutoplayOptions } from '../../src/behaviours/autoplay'
import type { DragOptions } from '../../src/behaviours/drag'
import type { KeyboardOptions } from '../../src/behaviours/keyboard'
import type { ScrollingOptions } from '../../src/behaviours/scrolling'
import { carouselPreset, type CarouselLayoutOptions } from '../../src/presets/carousel'
import {
  Root,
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
import { withPreset, type PresetProps } from '../withPreset'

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

const compose = (): Paginator<CarouselProps> => {
  const Pager = withKeyboard(withLayout(withPaginationState(Root)))
  return withPreset(withAutoplay(withDrag(withGallery(withLoop(Pager)))) as never, carouselPreset)
}

/** A gallery. Each child element is an item. */
export const Carousel: Paginator<CarouselProps> = /* @__PURE__ */ compose()
