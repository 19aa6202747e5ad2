import type {
  ForwardRefExoticComponent,
  HTMLAttributes,
  KeyboardEvent,
  ReactNode,
  RefAttributes,
} from 'react'
import { pageLabel } from '../pager/labels'
import { clamp, min } from '../util/math'
import { React } from './react'
import { renderControl, slotOf } from './slot'
import { useScope } from './usePaginator'

/** Gives the content of one dot's button. */
export type RenderDot = (dot: { index: number; isActive: boolean }) => ReactNode

export interface DotsProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** Shows each page's number, from 1. Default: false. */
  numbered?: boolean
  /** The most dots to show, around the current page. Default: all up to 20 pages, then 9. */
  max?: number
  /** Makes the only child the group around the dots, in place of a `div`. Default: false. */
  asChild?: boolean
  /** Gives each dot's content. */
  renderDot?: RenderDot
  /** The element for `asChild`, or a function that serves as `renderDot`. */
  children?: ReactNode | RenderDot
}

/** More dots than this no longer fit a phone, so only a few around the page are shown. */
const MOST_DOTS = 20
const DOTS_IN_WINDOW = 9

/** The pages that get a dot: all of them, or the `most` nearest to the current one. */
const dotsFor = (
  page: number,
  numPages: number,
  most = numPages > MOST_DOTS ? DOTS_IN_WINDOW : numPages,
): number[] => {
  const length = min(most, numPages)
  const first = clamp(page - (length >> 1), 0, numPages - length)
  return Array.from({ length }, (_, i) => first + i)
}

/** A button for each page. */
export const Dots: ForwardRefExoticComponent<DotsProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ React.forwardRef(function Dots(
    { numbered, max, asChild, renderDot, children, ...props }: DotsProps,
    ref,
  ) {
    const [scope, { page, numPages }] = useScope()
    const { labels } = scope.pager.options
    const render = typeof children === 'function' ? children : renderDot
    const slot = slotOf(asChild, children)

    const dots = dotsFor(page, numPages, max).map((index) =>
      React.createElement(
        'button',
        {
          key: index,
          type: 'button',
          'aria-label': (labels?.page ?? pageLabel)(index, numPages),
          'aria-current': index === page || undefined,
          onClick: () => scope.pager.request(index, { source: 'control' }),
        },
        render ? render({ index, isActive: index === page }) : numbered ? index + 1 : null,
      ),
    )
    const ours = {
      role: slot?.type === 'nav' ? undefined : 'group',
      'data-control': 'dots',
      'aria-label': labels?.dots ?? 'Choose a page',
      onKeyDown: (event: KeyboardEvent) => scope.pager.emit('key', event.nativeEvent),
    }
    return renderControl('div', slot, ours, { ...props, ref }, dots)
  })
