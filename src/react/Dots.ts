import type {
  ForwardRefExoticComponent,
  HTMLAttributes,
  KeyboardEvent,
  ReactNode,
  RefAttributes,
} from 'react'
import { CONTROL_LABELS, dotsFor } from '../pager/controls'
import { pageLabel } from '../pager/labels'
import { createElement, forwardRef } from './react'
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

/** A button for each page. */
export const Dots: ForwardRefExoticComponent<DotsProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef(function Dots(
    { numbered, max, asChild, renderDot, children, ...props }: DotsProps,
    ref,
  ) {
    const [scope, { page, numPages }] = useScope()
    const { labels } = scope.pager.options
    const render = typeof children === 'function' ? children : renderDot
    const slot = slotOf(asChild, children)

    const dots = dotsFor(page, numPages, max).map((index) =>
      createElement(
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
      'aria-label': labels?.dots ?? CONTROL_LABELS.dots,
      onKeyDown: (event: KeyboardEvent) => scope.pager.emit('key', event.nativeEvent),
    }
    return renderControl('div', slot, ours, { ...props, ref }, dots)
  })
