import type { ComponentType } from 'react'
import type { ScrollTo } from '../src/motion/types'
import type { ScrollingOptions } from '../src/pager/options'
import type { AllOptions } from '../src/presets/options'
import { addBehaviours } from '../src/react/define-component'
import { usePageState } from '../src/react/page-state'
import type { Paginator } from '../src/react/SnappyScrollPaginator'
import { followNativeScroll } from '../src/scrolling/follow-native-scroll'
import type { SizingOptions } from '../src/scrolling/options'
import { pagePass } from '../src/scrolling/page-pass'
import { progress } from '../src/scrolling/progress'
import { scrollToPage } from '../src/scrolling/scroll-to-page'
import { uniformPages } from '../src/scrolling/uniform-pages'
import { mapProps, type Inherited, type Supplied, type Wrappable } from './withBehaviour'
import type { PaginationStateProps } from './withPaginationState'

/**
 * Scrolls the root (the paginator's scroll container) to the current page whenever that changes.
 * Without a `page` prop, it also keeps the current page in its own state.
 */
export const withScrollTo = <Props extends object>(
  Component: Wrappable<Props>,
  defaultScrollTo?: ScrollTo,
): Paginator<
  Inherited<Props, Supplied> & ScrollingOptions & SizingOptions & PaginationStateProps
> =>
  mapProps(
    'withScrollTo',
    Component as ComponentType<never>,
    function useScrollingProps(props: AllOptions) {
      return {
        ...addBehaviours(props, [
          scrollToPage,
          uniformPages,
          followNativeScroll,
          pagePass,
          progress,
        ]),
        ...usePageState(props),
        scrollTo: props.scrollTo ?? defaultScrollTo,
        defaultScrollTo: defaultScrollTo ?? props.defaultScrollTo,
      }
    },
  )
