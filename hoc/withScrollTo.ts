import type { ComponentType } from 'react'
import { scrolling, type ScrollingOptions } from '../src/behaviours/scrolling'
import { sizing, type SizingOptions } from '../src/behaviours/sizing'
import type { ScrollTo } from '../src/motion/types'
import type { Paginator } from '../src/react/SnappyScrollPaginator'
import { addBehaviours, mapProps, type Extended } from './withBehaviour'
import { withPaginationState, type PaginationStateProps } from './withPaginationState'

/** Scrolls the root to the page whenever it changes. Without a `page` prop, it holds the page. */
export const withScrollTo = <Props extends object>(
  Component: ComponentType<Props>,
  defaultScrollTo?: ScrollTo,
): Paginator<
  Extended<Props, ScrollingOptions & SizingOptions & PaginationStateProps, 'page' | 'onPaginate'>
> =>
  withPaginationState(
    mapProps(Component as ComponentType<never>, (props: ScrollingOptions) => ({
      ...addBehaviours(props, scrolling, sizing),
      scrollTo: props.scrollTo ?? defaultScrollTo,
    })),
  ) as never
