import {
  useRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
} from 'react'
import { connectScrollbar } from '../features/scrollbar/scrollbar'
import type { InternalPager } from '../pager/internal'
import { combine, createCleanupSlot } from '../util/events'
import { useCommitEffect } from './context'
import { defineComponent } from './define-component'
import { slotOf, useControlElement } from './slot'
import { useScope } from './usePaginator'
import { useSelected } from './useSelected'

export interface ScrollbarProps extends HTMLAttributes<HTMLDivElement> {
  /** Renders the child element as the track, instead of a `div`. Default: false. */
  asChild?: boolean
  /** A class name for the thumb. Default: none. */
  thumbClassName?: string
}

const axisOf = ({ axis }: InternalPager): string => axis

/** Shows the scroll position and the visible share of the content, and can be dragged or clicked. */
export const Scrollbar: ForwardRefExoticComponent<ScrollbarProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ defineComponent<ScrollbarProps, HTMLDivElement>(
    'Scrollbar',
    function Scrollbar({ asChild, children, thumbClassName, ...props }, ref) {
      const scope = useScope()
      const thumbRef = useRef<HTMLDivElement>(null)
      const axis = useSelected(scope, axisOf)
      const slot = slotOf(asChild, children)
      const trackType = slot?.type

      // The paginator may mount after the scrollbar, or be replaced by another one.
      useCommitEffect(() => {
        const connection = createCleanupSlot()
        let connected: InternalPager['running'] = null

        function connect(): void {
          const { pager } = scope
          const thumb = thumbRef.current
          if (pager.running === connected || !thumb?.parentElement) return
          connected = pager.running
          connection.clear()
          if (connected) connection.put(connectScrollbar(pager, thumb.parentElement, thumb))
        }
        connect()
        return combine((scope.relay ?? scope.pager).on('change', connect), connection.clear)
      }, [scope, trackType])

      const ownProps = { 'data-control': 'scrollbar', 'data-axis': axis }
      const thumb = <div ref={thumbRef} className={thumbClassName} data-thumb="" />
      return useControlElement('div', slot, ownProps, { ...props, ref }, thumb)
    },
  )
