import { act, fireEvent, render } from '@testing-library/react'
import { StrictMode } from 'react'

let clock = 0

/** Fires one wheel event, `after` ms since the last. Returns whether it was cancelled. */
export function wheel(target, { after = 1000, momentum, ...init }) {
  const event = new WheelEvent('wheel', { bubbles: true, cancelable: true, ...init })
  Object.defineProperties(event, {
    timeStamp: { value: (clock += after) },
    momentum: { value: momentum },
  })
  return !fireEvent(target, event)
}

export const notch = (target, deltaY = 100) => wheel(target, { deltaY })

/** Renders a paginator in StrictMode; `set` changes some of its props. */
export function mount(Component, initial = {}) {
  const onPaginate = jest.fn()
  const apiRef = { current: null }
  let props = { numPages: 5, onPaginate, apiRef, 'data-testid': 'root', ...initial }
  const tree = () => (
    <StrictMode>
      <Component {...props} />
    </StrictMode>
  )
  const view = render(tree())
  return {
    ...view,
    onPaginate,
    root: view.getByTestId('root'),
    api: apiRef.current,
    pages: () => onPaginate.mock.calls.map(([page]) => page),
    set(changes) {
      props = { ...props, ...changes }
      view.rerender(tree())
    },
  }
}

export const spyOnWarnings = () => jest.spyOn(console, 'warn').mockImplementation(() => {})

/** Advances Jest's fake timers. */
export const wait = (ms) => act(() => void jest.advanceTimersByTime(ms))

export const pages = (count) => Array.from({ length: count }, (_, i) => <div key={i} />)
