import type { ComponentType, ReactNode } from 'react'
import { windowing } from '../src/behaviours/windowing'
import { itemLabel } from '../src/pager/labels'
import type { CarouselLayoutOptions } from '../src/presets/carousel'
import type { Paginator, SnappyScrollPaginatorProps } from '../src/react/SnappyScrollPaginator'
import { useCommitEffect } from '../src/react/context'
import { React } from '../src/react/react'
import { VirtualPage } from '../src/react/VirtualPage'
import { abs, clamp, max, min, round } from '../src/util/math'
import { addBehaviours, mapProps, type Extended } from './withBehaviour'
import { withPaginationState } from './withPaginationState'

export interface VirtualPagesProps {
  /** How many pages there are. It may grow and shrink. */
  numPages: number
  /** Renders a page, best as one element. Keep the function the same, and pages render only once. */
  renderPage: (index: number) => ReactNode
  /** How many pages are mounted on each side of those in view: at least 1. Default: 2. */
  overscan?: number
  /** Asks for more pages. Called once for each `numPages`. */
  onNearEnd?: (page: number) => void
  /** How few pages may be left before `onNearEnd` is called. Default: 3. */
  nearEndThreshold?: number
}

type Props = VirtualPagesProps & SnappyScrollPaginatorProps & CarouselLayoutOptions

/**
 * The root scrolls over this many pages on each side of home, far below any browser's limit.
 * Within that stretch a page keeps its position, so a page turn needs no correction.
 */
const STRETCH_PAGES = 150
/** Home moves once the page is this far from it, before a fling can reach the end of the stretch. */
const AWAY_PAGES = 100

function useMountedPages(props: Props): object {
  const { renderPage, overscan = 2, onNearEnd, nearEndThreshold = 3 } = props
  const { itemsPerPage, align = 'start', labels } = props
  const numPages = clamp(round(props.numPages), 0, Number.MAX_SAFE_INTEGER)
  const page = clamp(round(props.page!), 0, numPages - 1)
  const alsoInView = max(0, Math.ceil(+itemsPerPage!) - 1 || 0)
  const spare = clamp(round(overscan), 1, AWAY_PAGES)
  const [isWrapped, setIsWrapped] = React.useState(false)

  // The server's HTML cannot be scrolled in advance, so it begins with the page itself.
  const [hasMounted, setHasMounted] = React.useState(!page)
  useCommitEffect(() => setHasMounted(true), [])
  const first = hasMounted ? max(0, page - spare - (align === 'start' ? 0 : alsoInView)) : page
  const last = min(numPages - 1, page + spare + (align === 'end' ? 0 : alsoInView))

  const [home, setHome] = React.useState(first)
  if (abs(first - home) > AWAY_PAGES) setHome(first)
  const start = hasMounted ? max(0, home - STRETCH_PAGES) : first
  const end = min(numPages - 1, home + STRETCH_PAGES + 2 * (spare + alsoInView))

  const askedAt = React.useRef(-1)
  React.useEffect(() => {
    if (!onNearEnd || numPages - 1 - page > nearEndThreshold || askedAt.current === numPages) return
    askedAt.current = numPages
    onNearEnd(page)
  })

  return addBehaviours(
    {
      ...props,
      numPages,
      firstMounted: first,
      numMounted: last - first + 1,
      onMiscount: () => setIsWrapped(true),
      // A new home would disturb a drag or a fling, so it is chosen early, at a rest.
      onScrollEnd: (...details: [number, HTMLElement]) => {
        if (abs(first - home) > AWAY_PAGES / 2) setHome(first)
        props.onScrollEnd?.(...details)
      },
      // Each page needs a position of its own, and the list is too long to close into a ring.
      containScroll: false,
      scrollBy: 'item',
      loop: props.loop && 'wrap',
      labels: { ...labels, item: (i: number) => (labels?.item ?? itemLabel)(first + i, numPages) },
      'data-virtual': '',
      style: {
        ...props.style,
        '--_before': first - start,
        '--_after': end - last,
        '--_pages': numPages,
      },
      children: Array.from({ length: last - first + 1 }, (_, i) =>
        React.createElement(VirtualPage, {
          key: first + i,
          index: first + i,
          renderPage,
          isWrapped,
        }),
      ),
    },
    windowing,
  )
}

/** Gives `FullPage` or `Carousel` any number of pages, of which only a few are mounted. */
export const withVirtualPages = <Inner extends object>(
  Component: ComponentType<Inner>,
): Paginator<Extended<Omit<Inner, 'children' | 'numPages'>, VirtualPagesProps>> =>
  withPaginationState(mapProps(Component as ComponentType<never>, useMountedPages)) as never
