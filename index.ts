'use client'

export { animatedScrollTo, createScrollTo } from './src/motion/eased'
export {
  easeInCubic,
  easeInOutCubic,
  easeInOutSine,
  easeOutBack,
  easeOutCubic,
  linear,
} from './src/motion/easings'
export { FullPage, type FullPageProps } from './hoc/presets/FullPage'
export { SnapSections, type SnapSectionsProps } from './hoc/presets/SnapSections'
export { withDrag } from './hoc/withDrag'
export { withAutoplay } from './hoc/withAutoplay'
export { withBehaviour, type Extended, type Hoc } from './hoc/withBehaviour'
export { withGallery, type GalleryOptions } from './hoc/withGallery'
export { withHash } from './hoc/withHash'
export { Carousel, type CarouselProps } from './hoc/presets/Carousel'
export { Thumbs, type ThumbsProps } from './hoc/presets/Thumbs'
export { withEffects } from './hoc/withEffects'
export { withKeyboard } from './hoc/withKeyboard'
export { withLayout } from './hoc/withLayout'
export { withLoop } from './hoc/withLoop'
export { withMedia } from './hoc/withMedia'
export { withPin } from './hoc/withPin'
export { withSteps } from './hoc/withSteps'
export { withSwipe } from './hoc/withSwipe'
export { withPaginationState, type PaginationStateProps } from './hoc/withPaginationState'
export { withVirtualPages, type VirtualPagesProps } from './hoc/withVirtualPages'
export { instantScrollTo } from './src/motion/instant'
export { nativeScrollTo } from './src/motion/native'
export { springScrollTo } from './src/motion/spring'
export { steadyScrollTo } from './src/features/steady/steady'
export { AutoplayButton, NextButton, PrevButton, type ButtonProps } from './src/react/buttons'
export { Dots, type DotsProps, type RenderDot } from './src/react/Dots'
export { Scrollbar, type ScrollbarProps } from './src/react/Scrollbar'
export { PaginatorProvider, type PaginatorProviderProps } from './src/react/PaginatorProvider'
export {
  SnappyScrollPaginator,
  type Paginator,
  type SnappyScrollPaginatorProps,
} from './src/react/SnappyScrollPaginator'
export { usePaginator, type PaginatorState } from './src/react/usePaginator'
export { usePage, type PageState } from './src/react/usePage'
export { useScrollEffect } from './src/react/useScrollEffect'
export { withScrollTo } from './hoc/withScrollTo'
export { Axis } from './src/util/axis'
export type * from './src/types'
