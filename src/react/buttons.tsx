import {
  useState,
  type ButtonHTMLAttributes,
  type FocusEvent,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react'
import { withStopControl } from '../features/autoplay/stop-control'
import { controlLabelOf } from '../features/controls/labels'
import { offersStep } from '../pager/can-step'
import type { InternalPager } from '../pager/internal'
import { defineComponent } from './define-component'
import { controlHandlers, slotOf, useControlElement } from './slot'
import { useScope } from './usePaginator'
import { useSelected } from './useSelected'

export interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** Renders the child element as the button, instead of a `button` element. Default: false. */
  asChild?: boolean
}

type Button = ForwardRefExoticComponent<ButtonProps & RefAttributes<HTMLButtonElement>>

interface Appearance {
  action: 'prev' | 'next' | 'start' | 'stop'
  glyph: string
  isDisabled?: boolean
}

function createButton(
  name: string,
  appearanceOf: (pager: InternalPager) => Appearance,
  onPress: (pager: InternalPager) => void,
): Button {
  const select = (pager: InternalPager): Appearance & { label: string } => {
    const appearance = appearanceOf(pager)
    return { ...appearance, label: controlLabelOf(pager.options, appearance.action) }
  }

  return defineComponent<ButtonProps, HTMLButtonElement>(
    name,
    function Button({ asChild, children, ...props }, ref) {
      const scope = useScope()
      const { action, label, glyph, isDisabled = false } = useSelected(scope, select)
      if (process.env.NODE_ENV !== 'production' && name === 'AutoplayButton')
        withStopControl.add(scope.relay ?? scope.pager)
      const [hasFocus, setHasFocus] = useState(false)
      const slot = slotOf(asChild, children)
      const content = slot ? slot.props.children : children
      const hasWords = typeof content === 'string' && /\p{L}/u.test(content)
      const handlers = controlHandlers(scope)

      const ownProps = {
        type: slot && slot.type !== 'button' ? undefined : 'button',
        'data-control': action,
        'aria-label': hasWords ? undefined : label,
        'aria-disabled': isDisabled || undefined,
        // Disabling a focused button would lose the focus, so wait until it is blurred.
        disabled: isDisabled && !hasFocus,
        onKeyDown: handlers.onKeyDown,
        onFocus(event: FocusEvent) {
          setHasFocus(true)
          handlers.onFocus(event)
        },
        onBlur: () => setHasFocus(false),
        onClick: () => onPress(scope.pager),
      }
      const icon = <span data-glyph="">{glyph}</span>
      return useControlElement('button', slot, ownProps, { ...props, ref }, content ?? icon)
    },
  )
}

/** Goes to the previous page. */
export const PrevButton: Button = /* @__PURE__ */ createButton(
  'PrevButton',
  (pager) => ({ action: 'prev', glyph: '‹', isDisabled: !offersStep(pager, -1) }),
  (pager) => pager.step(-1, 'control'),
)

/** Goes to the next page. */
export const NextButton: Button = /* @__PURE__ */ createButton(
  'NextButton',
  (pager) => ({ action: 'next', glyph: '›', isDisabled: !offersStep(pager, 1) }),
  (pager) => pager.step(1, 'control'),
)

/** Stops and starts autoplay. Its label says what a press will do. */
export const AutoplayButton: Button = /* @__PURE__ */ createButton(
  'AutoplayButton',
  ({ isPlaying }) => (isPlaying ? { action: 'stop', glyph: '■' } : { action: 'start', glyph: '►' }),
  (pager) => pager.setPlaying?.(!pager.isPlaying),
)
