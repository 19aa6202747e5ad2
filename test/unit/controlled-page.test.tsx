import { act, fireEvent, render, screen } from '@testing-library/react'
import { Activity, createRef, StrictMode, useState } from 'react'
import {
  AutoplayButton,
  Carousel,
  PaginatorProvider,
  SnappyScrollPaginator,
  withScrollTo,
} from '../../index'
import { mount, notch, pages, wait } from './helpers'

const Pager = withScrollTo(SnappyScrollPaginator)

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

describe('a parent that sets the controlled page late', () => {
  function Late({ delay, ...props }) {
    const [page, setPage] = useState(0)
    return (
      <Pager {...props} page={page} onPaginate={(next) => setTimeout(() => setPage(next), delay)} />
    )
  }

  test('keeps the options of goTo', () => {
    const scrollTo = jest.fn()
    const { root, api } = mount(Late, { delay: 500, scrollTo, pageSize: 500 })
    act(() => api.goTo(3, { immediate: true }))
    wait(500)
    expect([root.scrollTop, scrollTo.mock.calls]).toEqual([1500, []])
  })

  test('two gestures before the update advance only one page', () => {
    const { root, api } = mount(Late, { delay: 100 })
    notch(root)
    notch(root)
    wait(100)
    expect(api.page).toBe(1)
  })
})

test('a paginator that Activity shows again has the current page, and autoplay stays stopped', () => {
  const apiRef = createRef()
  const tree = (mode, page) => (
    <StrictMode>
      <Activity mode={mode}>
        <PaginatorProvider>
          <Carousel page={page} autoplay={1000} apiRef={apiRef}>
            {pages(4)}
          </Carousel>
          <AutoplayButton />
        </PaginatorProvider>
      </Activity>
    </StrictMode>
  )
  const { rerender } = render(tree('visible', 0))
  fireEvent.click(screen.getByLabelText('Stop autoplay'))
  for (const [mode, page] of [
    ['hidden', 0],
    ['hidden', 2],
    ['visible', 2],
  ])
    rerender(tree(mode, page))
  expect([apiRef.current.page, apiRef.current.isPlaying]).toEqual([2, false])
})
