import type { ComponentType } from 'react'
import type { PagerOptions } from '../src/pager/types'
import { React } from '../src/react/react'
import type { Paginator } from '../src/react/SnappyScrollPaginator'
import { mapProps, type Extended } from './withBehaviour'

export interface PaginationStateProps {
  /** The page to start on, when no `page` is given. Default: 0. */
  initialPage?: number
}

/** Holds the page. Given `page`, it is controlled: a parent that keeps the value refuses a move. */
export const withPaginationState = <Props extends object>(
  Component: ComponentType<Props>,
): Paginator<Extended<Props, PaginationStateProps, 'page' | 'onPaginate'>> =>
  mapProps(
    Component as ComponentType<never>,
    function usePageState(props: PagerOptions & PaginationStateProps): PagerOptions {
      const [page, setPage] = React.useState(props.initialPage)
      return {
        ...props,
        page: props.page ?? page,
        onPaginate: (...change) => {
          setPage(change[0])
          props.onPaginate?.(...change)
        },
      }
    },
  )
