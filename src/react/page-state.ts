import { useRef, useState } from 'react'
import type { PagerOptions, PaginateDetails, StartOptions } from '../pager/options'
import { asFunction } from '../util/range'

/**
 * Keeps the current page in state, unless the `page` prop controls it. Returns the `page` and
 * `onPaginate` props for the inner component.
 */
export function usePageState(props: PagerOptions & StartOptions): PagerOptions {
  const [state, setState] = useState(props.initialPage)
  const page = (props.page ?? state) as number | undefined
  // The page that a wrapped component has passed to `onPaginate` itself. The paginator reports it
  // again when its `page` prop changes, and that duplicate must not reach the parent.
  const reportedPage = useRef<number | undefined>(undefined)

  return {
    page,
    onPaginate(next, el, details?: PaginateDetails) {
      const isRepeat = details?.source === 'prop' && reportedPage.current === next
      reportedPage.current = details?.source ? undefined : next
      setState(next)
      if (isRepeat) return
      const previousPage = typeof page === 'number' ? page : 0
      asFunction(props.onPaginate)?.(next, el, {
        triggeredFromScroll: false,
        source: 'api',
        previousPage,
        ...details,
      })
    },
  }
}
