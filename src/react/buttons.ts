import type {
  ButtonHTMLAttributes,
  ForwardRefExoticComponent,
  KeyboardEvent,
  RefAttributes,
} from 'react'
import { AUTOPLAY_LABELS } from '../pager/labels'
import type { Pager } from '../pager/types'
import { React } from './react'
import { renderControl, slotOf } from './slot'
import { useScope, type PaginatorState } from './usePaginator'

export interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** Makes the only child the button, in place of a `button` element. Default: false. */
  asChild?: boolean
}

type Button = ForwardRefExoticComponent<ButtonProps & RefAttributes<HTMLButtonElement>>

interface Look {
  label: 'prev' | 'next' | 'start' | 'stop'
  glyph: string
  isDisabled?: boolean
}

const createButton = (look: (state: PaginatorState) => Look, act: (pager: Pager) => void): Button =>
  React.forwardRef(function Button({ asChild, children, ...props }: ButtonProps, ref) {
    const [scope, state] = useScope()
    const [hasFocus, setHasFocus] = React.useState(false)
    const { label, glyph, isDisabled } = look(state)
    const slot = slotOf(asChild, children)
    const content = slot ? slot.props.children : children
    const hasWords = typeof content === 'string' && /\p{L}/u.test(content)

    const ours = {
      type: slot && slot.type !== 'button' ? undefined : 'button',
      'data-control': label,
      'aria-label': hasWords
        ? undefined
        : (scope.pager.options.labels?.[label] ??
          { prev: 'Previous page', next: 'Next page', ...AUTOPLAY_LABELS }[label]),
      'aria-disabled': isDisabled || undefined,
      // A disabled button would drop the focus.
      disabled: isDisabled && !hasFocus,
      onFocus: () => setHasFocus(true),
      onBlur: () => setHasFocus(false),
      onClick: () => act(scope.pager),
      onKeyDown: (event: KeyboardEvent) => scope.pager.emit('key', event.nativeEvent),
    }
    return renderControl(
      'button',
      slot,
      ours,
      { ...props, ref },
      content ?? React.createElement('span', { 'data-glyph': '' }, glyph),
    )
  })

/** Goes to the previous page. */
export const PrevButton: Button = /* @__PURE__ */ createButton(
  ({ canPrev }) => ({ label: 'prev', glyph: '‹', isDisabled: !canPrev }),
  (pager) => pager.step(-1, 'control'),
)

/** Goes to the next page. */
export const NextButton: Button = /* @__PURE__ */ createButton(
  ({ canNext }) => ({ label: 'next', glyph: '›', isDisabled: !canNext }),
  (pager) => pager.step(1, 'control'),
)

/** Stops and starts autoplay. Its label says what a press will do. */
export const AutoplayButton: Button = /* @__PURE__ */ createButton(
  ({ isPlaying }) => (isPlaying ? { label: 'stop', glyph: '■' } : { label: 'start', glyph: '►' }),
  (pager) => pager.setPlaying?.(!pager.isPlaying),
)
