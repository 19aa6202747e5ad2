import {
  useRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactNode,
  type RefAttributes,
} from 'react'
import { controlLabelOf } from '../features/controls/labels'
import { offersPage } from '../pager/can-step'
import { checkValue, within } from '../pager/check'
import { pageLabelOf } from '../pager/labels'
import type { InternalPager } from '../pager/internal'
import { clamp } from '../util/math'
import { inRange, type Range } from '../util/range'
import { useCommitEffect } from './context'
import { defineComponent } from './define-component'
import { controlHandlers, slotOf, useControlElement } from './slot'
import { useScope } from './usePaginator'
import { useSelected } from './useSelected'

/** Renders the content of one dot's button. */
export type RenderDot = (dot: { index: number; isActive: boolean }) => ReactNode

export interface DotsProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** Shows the page number in each dot, starting at 1. Default: false. */
  numbered?: boolean
  /** The maximum number of dots to show around the current page. Without it, every page has a dot up to 20 pages, and above that there are 9 dots. Default: none. */
  max?: number
  /** Renders the child element as the dots' container, instead of a `div`. Default: false. */
  asChild?: boolean
  /** Renders the content of each dot's button. Without it, a dot is empty or, with `numbered`, shows its number. Default: none. */
  renderDot?: RenderDot
  /** The element for `asChild`, or a function to use as `renderDot`. Default: none. */
  children?: ReactNode | RenderDot
}

/** More dots than this do not fit on a phone, so only those around the current page are shown. */
const SHOW_ALL_LIMIT = 20
const DOTS_IN_WINDOW = 9
const MAX_PROP_RANGE: Range = [1, 1000]

interface Dot {
  index: number
  label: string
  isActive: boolean
  isDisabled: boolean
}

/** The pages that get a dot: all of them, or the `max` nearest to the current one. */
function dotsOf(pager: InternalPager, max: number | undefined): Dot[] {
  const { page, numPages, options } = pager
  const limit = inRange(MAX_PROP_RANGE, max, numPages > SHOW_ALL_LIMIT ? DOTS_IN_WINDOW : numPages)
  const length = Math.min(Math.floor(limit), numPages)
  const first = clamp(page - Math.floor(length / 2), 0, numPages - length)
  return Array.from({ length }, (_, i) => ({
    index: first + i,
    label: pageLabelOf(options, first + i, numPages),
    isActive: first + i === page,
    isDisabled: !offersPage(pager, first + i),
  }))
}

/** A button for each page. */
export const Dots: ForwardRefExoticComponent<DotsProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ defineComponent<DotsProps, HTMLDivElement>(
    'Dots',
    function Dots({ numbered, max, asChild, renderDot, children, ...props }, ref) {
      const scope = useScope()
      const { dots, name } = useSelected(scope, (pager) => ({
        dots: dotsOf(pager, max),
        name: controlLabelOf(pager.options, 'dots'),
      }))
      if (process.env.NODE_ENV !== 'production')
        checkValue(scope, 'max', max, within(MAX_PROP_RANGE))
      const render = typeof children === 'function' ? children : renderDot
      const slot = slotOf(asChild, children)

      const focused = useRef<HTMLElement | undefined>(undefined)
      const current = useRef<HTMLButtonElement>(null)
      // If the focused dot was removed because the range of dots moved, focus the current dot.
      useCommitEffect(() => {
        if (focused.current?.isConnected === false) current.current?.focus({ preventScroll: true })
      })

      const buttons = dots.map(({ index, label, isActive, isDisabled }) => {
        const number = numbered ? index + 1 : null
        return (
          <button
            key={index}
            ref={isActive ? current : undefined}
            type="button"
            aria-label={label}
            aria-current={isActive || undefined}
            aria-disabled={isDisabled || undefined}
            onFocus={({ currentTarget }) => (focused.current = currentTarget)}
            onBlur={() => (focused.current = undefined)}
            onClick={() => scope.pager.request(index, { source: 'control' })}
          >
            {render ? render({ index, isActive }) : number}
          </button>
        )
      })
      const ownProps = {
        role: slot?.type === 'nav' ? undefined : 'group',
        'data-control': 'dots',
        'aria-label': name,
        ...controlHandlers(scope),
      }
      return useControlElement('div', slot, ownProps, { ...props, ref }, buttons)
    },
  )
