import { useEffect, useRef, useState, type ComponentType, type ReactNode } from 'react'
import { itemsPerPageOf } from '../src/features/gallery/options'
import {
  nearThresholdOf,
  overscanOf,
  stableGetKeyOf,
  type VirtualOptions,
} from '../src/features/virtual/options'
import { virtual } from '../src/features/virtual/virtual'
import type { PaginateDetails } from '../src/pager/options'
import { indexOfPage, toPage } from '../src/pager/pages'
import { readSettings } from '../src/pager/settings'
import type { AllOptions } from '../src/presets/options'
import { addBehaviours } from '../src/react/define-component'
import { useCommitEffect } from '../src/react/context'
import { useKeyedPage } from '../src/react/keyed-page'
import { usePageState } from '../src/react/page-state'
import type { Paginator, SnappyScrollPaginatorProps } from '../src/react/SnappyScrollPaginator'
import { VirtualPage } from '../src/react/VirtualPage'
import { notify } from '../src/util/callbacks'
import { asFunction } from '../src/util/range'
import { mapProps, type Inherited, type Wrappable } from './withBehaviour'

export interface VirtualPagesProps extends VirtualOptions {
  /** The total number of pages, which may grow and shrink. Required. */
  numPages: number
  /** Renders a page, ideally as one element. While the function stays the same, a mounted page does not render again. Required. */
  renderPage: (index: number) => ReactNode
}

type Props = VirtualPagesProps & SnappyScrollPaginatorProps & AllOptions

/**
 * The root's scrollable range covers this many pages on each side of `rangeCentre`, which keeps it
 * far below any browser's limit on element size. Within the range a page keeps its position, so a
 * page turn needs no correction of the scroll position.
 */
const SCROLL_RANGE_PAGES = 150
/**
 * The range is recentred once the first mounted page is this far from `rangeCentre`, before
 * momentum scrolling can reach the end of the range.
 */
const RECENTRE_AFTER_PAGES = 100

/**
 * Calls `onNear` when the current page comes near one end of the list. `end` identifies that end,
 * and the callback is not called again until `end` changes.
 */
function useNearEdge(
  onNear: Props['onNearEnd'],
  page: number,
  isNear: boolean,
  end: unknown,
): void {
  const notifiedFor = useRef<unknown>(undefined)
  useEffect(() => {
    if (typeof onNear !== 'function' || !isNear || notifiedFor.current === end) return
    notifiedFor.current = end
    notify(onNear, page)
  })
}

function useMountedPages(ownProps: Props): object {
  const props = { ...ownProps, ...usePageState(ownProps) }
  const { renderPage, align = 'start' } = props
  const { numPages, page: requestedPage } = readSettings(props)
  const itemsPerPage = itemsPerPageOf(props)
  const getKey = stableGetKeyOf(props, numPages)
  const parentPage = toPage(requestedPage, numPages)
  const { page, onReport } = useKeyedPage(indexOfPage(requestedPage, numPages), numPages, getKey)
  const alsoInView = itemsPerPage === 'auto' ? 0 : Math.ceil(itemsPerPage) - 1
  const overscan = overscanOf(props)
  const [isWrapped, setIsWrapped] = useState(false)
  const edgeKeyAt = (index: number): unknown => (getKey && numPages ? getKey(index) : numPages)
  const threshold = nearThresholdOf(props)
  useNearEdge(props.onNearStart, page, numPages > 0 && page <= threshold, edgeKeyAt(0))
  useNearEdge(props.onNearEnd, page, numPages - 1 - page <= threshold, edgeKeyAt(numPages - 1))

  // Server-rendered HTML cannot have a scroll position, so until mount the list starts at the
  // current page.
  const [hasMounted, setHasMounted] = useState(page === 0)
  useCommitEffect(() => setHasMounted(true), [])
  // While a scrollbar is dragged, the pages under its thumb are mounted in place of the current one.
  const [previewed, setPreviewed] = useState<number>()
  const shown = toPage(previewed ?? page, numPages)
  const first = hasMounted
    ? Math.max(0, shown - overscan - (align === 'start' ? 0 : alsoInView))
    : page
  const last = Math.min(numPages - 1, shown + overscan + (align === 'end' ? 0 : alsoInView))
  const numMounted = last - first + 1

  const [rangeCentre, setRangeCentre] = useState(first)
  if (Math.abs(first - rangeCentre) > RECENTRE_AFTER_PAGES) setRangeCentre(first)
  const start = hasMounted ? Math.max(0, rangeCentre - SCROLL_RANGE_PAGES) : first
  const end = Math.min(numPages - 1, rangeCentre + SCROLL_RANGE_PAGES + 2 * (overscan + alsoInView))

  return {
    ...addBehaviours(props, [virtual]),
    page: page === parentPage ? props.page : page,
    onPaginate: (...details: [number, HTMLElement, PaginateDetails]) => {
      onReport(details[0])
      asFunction(props.onPaginate)?.(...details)
    },
    firstMounted: first,
    numMounted,
    onPreview: setPreviewed,
    onMiscount: () => setIsWrapped(true),
    // Recentring would disturb a drag or momentum scrolling, so do it early, when scrolling ends.
    onScrollEnd: (...details: [number, HTMLElement]) => {
      if (Math.abs(first - rangeCentre) > RECENTRE_AFTER_PAGES / 2) setRangeCentre(first)
      asFunction(props.onScrollEnd)?.(...details)
    },
    // Each page needs its own scroll position, and the list is too long for a seamless loop.
    containScroll: false,
    scrollBy: 'item',
    loop: props.loop ? 'wrap' : false,
    'data-snappy-virtual': '',
    style: {
      ...props.style,
      '--snappy-own-before': `${first - start}`,
      '--snappy-own-after': `${end - last}`,
    },
    children: Array.from({ length: numMounted }, (_, i) => (
      <VirtualPage
        key={getKey?.(first + i) ?? first + i}
        index={first + i}
        renderPage={renderPage}
        isWrapped={isWrapped}
      />
    )),
  }
}

/**
 * Virtualises `FullPage` or `Carousel`: it can have any number of pages, of which only those around
 * the current page are mounted.
 */
export const withVirtualPages = <Inner extends object>(
  Component: Wrappable<Inner>,
): Paginator<Inherited<Omit<Inner, 'children' | 'numPages'>> & VirtualPagesProps> =>
  mapProps('withVirtualPages', Component as ComponentType<never>, useMountedPages)
