import type { ComponentType } from 'react'
import type { PagerOptions, StartOptions } from '../src/pager/options'
import { usePageState } from '../src/react/page-state'
import type { Paginator } from '../src/react/SnappyScrollPaginator'
import { mapProps, type Inherited, type Wrappable } from './withBehaviour'

export type PaginationStateProps = StartOptions

function useStatefulProps(props: PagerOptions & StartOptions): PagerOptions {
  return { ...props, ...usePageState(props) }
}

/**
 * Keeps the current page in state. With a `page` prop, the component is controlled, and the parent
 * can reject a page change by leaving `page` as it is.
 */
export const withPaginationState = <Props extends object>(
  Component: Wrappable<Props>,
): Paginator<Inherited<Props, 'page' | 'onPaginate'> & PaginationStateProps> =>
  mapProps('withPaginationState', Component as ComponentType<never>, useStatefulProps)
