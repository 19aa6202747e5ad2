import { useRef, useState } from 'react'
import type { PagerOptions, PaginateDetails, StartOptions } from '../pager/options'
import { asFunction } from '../util/range'

/** Holds the page, unless `page` is given. Returns the `page` and `onPaginate` to pass on. */
export function usePageState(props: PagerOptions & StartOptions): PagerOptions {
  const [state, setState] = useState(props.initialPage)
  const page = (props.page ?? state) as number | undefined
  // A page that a wrapped component has reported by itself, and that the paginator will report again.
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
