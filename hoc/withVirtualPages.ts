import type { ComponentType, ReactNode } from 'react'
import { windowing } from '../src/behaviours/windowing'
import { itemLabel } from '../src/pager/labels'
import type { CarouselLayoutOptions } from '../src/presets/carousel'
import type { Paginator, SnappyScrollPaginatorProps } from '../src/react/SnappyScrollPaginator'
import { useCommitEffect } from '../src/react/context'
import { React } from '../src/react/react'
import { clamp, max, min, round } from '../src/util/math'
import { addBehaviours, mapProps, type Extended } from './withBehaviour'
import { withPaginationState } from './withPaginationState'

export interface VirtualPagesProps {
  /** How many pages there are. It may grow and shrink. */
  numPages: number
  /** Renders a page as one element. Keep the function the same, and pages render only once. */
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
 * The root scrolls over a stretch of about twice this many pages, far below any browser's limit.
 * Within it a page keeps its position, so a page turn needs no correction.
 */
const STRETCH_PAGES = 100

const Page = /* @__PURE__ */ React.memo(
  ({ index, render }: { index: number; render: Props['renderPage'] }) => render(index),
)

function useMountedPages({
  renderPage,
  overscan = 2,
  onNearEnd,
  nearEndThreshold = 3,
  ...props
}: Props): object {
  const { itemsPerPage, align = 'start', labels } = props
  const numPages = clamp(round(props.numPages), 0, Number.MAX_SAFE_INTEGER)
  const page = clamp(round(props.page!), 0, numPages - 1)
  const alsoInView = max(0, Math.ceil(+itemsPerPage!) - 1 || 0)
  const spare = clamp(round(overscan), 1, STRETCH_PAGES)

  // The server's HTML cannot be scrolled in advance, so it begins with the page itself.
  const [hasMounted, setHasMounted] = React.useState(!page)
  useCommitEffect(() => setHasMounted(true), [])
  const first = hasMounted ? max(0, page - spare - (align === 'start' ? 0 : alsoInView)) : page
  const last = min(numPages - 1, page + spare + (align === 'end' ? 0 : alsoInView))

  const [start, setStart] = React.useState(first)
  if (first < start || first > start + 2 * STRETCH_PAGES) setStart(max(0, first - STRETCH_PAGES))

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
      // Each page needs a position of its own, and the list is too long to close into a ring.
      containScroll: false,
      scrollBy: 'item',
      loop: props.loop && 'wrap',
      labels: { ...labels, item: (i: number) => (labels?.item ?? itemLabel)(first + i, numPages) },
      'data-virtual': '',
      style: { ...props.style, '--_skipped': first - start, '--_pages': numPages },
      children: Array.from({ length: last - first + 1 }, (_, i) =>
        React.createElement(Page, { key: first + i, index: first + i, render: renderPage }),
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
