import { act, fireEvent } from '@testing-library/react'
import {
  Carousel,
  FullPage,
  SnappyScrollPaginator,
  withKeyboard,
  withPaginationState,
  withScrollTo,
  withVirtualPages,
} from '../../index'
import { mount, notch, spyOnWarnings, wait } from './helpers'

const Pager = withScrollTo(SnappyScrollPaginator)

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

describe('a HOC around a component of your own', () => {
  const Narrow = ({ page, onPaginate, onMount, mayPaginate, numPages, axis }) => (
    <SnappyScrollPaginator
      {...{ page, onPaginate, onMount, mayPaginate, numPages, axis }}
      data-testid="root"
    />
  )

  test('withScrollTo scrolls and locks when only six props are passed on', () => {
    const scrollTo = jest.fn()
    const view = mount(withScrollTo(Narrow), {
      scrollTo,
      pageSize: 500,
      initialPage: 1,
      scrollPause: 100,
    })
    expect(view.root.scrollTop).toBe(500)
    notch(view.root)
    notch(view.root)
    expect([view.pages(), scrollTo.mock.calls.map((call) => call[2])]).toEqual([[2], [1000]])
    act(() => void scrollTo.mock.calls[0][4]())
    wait(100)
    notch(view.root)
    expect(view.pages()).toEqual([2, 3])
  })

  test('withScrollTo works with a component that has no paginator and calls onPaginate itself', () => {
    const Own = ({ page, onPaginate, mayPaginate }) => (
      <div
        data-testid="root"
        onClick={({ currentTarget }) => mayPaginate && onPaginate((page ?? 0) + 1, currentTarget)}
      />
    )
    spyOnWarnings()
    const scrollTo = jest.fn()
    const view = mount(withScrollTo(Own), { scrollTo, pageSize: 500 })
    fireEvent.click(view.root)
    fireEvent.click(view.root)
    expect([view.pages(), scrollTo.mock.calls.map((call) => call[2])]).toEqual([[1], [500]])
    act(() => void scrollTo.mock.calls[0][4]())
    fireEvent.click(view.root)
    expect(view.pages()).toEqual([1, 2])
  })

  test('any other HOC works too, with its own props', () => {
    const view = mount(withKeyboard(withPaginationState(Narrow)))
    fireEvent.keyDown(view.root, { key: 'ArrowDown' })
    view.set({ keyboard: false })
    fireEvent.keyDown(view.root, { key: 'ArrowDown' })
    expect(view.pages()).toEqual([1])
  })

  test('a HOC warns if onMount is not passed on', () => {
    const warn = spyOnWarnings()
    mount(withKeyboard(() => <SnappyScrollPaginator numPages={2} data-testid="root" />))
    expect(warn.mock.calls.join()).toMatch(/withKeyboard.*onMount/)
  })

  test('each wrapper has a displayName', () => {
    const names = [FullPage, withKeyboard(Pager), withVirtualPages(Carousel)].map(
      ({ displayName }) => displayName,
    )
    expect(names).toEqual([
      'FullPage',
      'withKeyboard(withScrollTo(SnappyScrollPaginator))',
      'withVirtualPages(Carousel)',
    ])
  })
})
