import { act, render } from '@testing-library/react'
import { createRef } from 'react'
import {
  FullPage,
  PaginatorProvider,
  SnappyScrollPaginator,
  usePage,
  usePaginator,
  withScrollTo,
} from '../../index'

const Pager = withScrollTo(SnappyScrollPaginator)

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

test('usePage gives each page its state, and re-renders only the pages whose state changes', () => {
  const seen = Array.from({ length: 6 }, () => [])
  function Page({ at }) {
    const { ref, index, isActive, isNear, wasSeen } = usePage()
    seen[at].push([index, isActive, isNear, wasSeen])
    return <section ref={ref} />
  }
  const apiRef = createRef()
  const { container } = render(
    <FullPage apiRef={apiRef}>
      {seen.map((_, at) => (
        <Page key={at} at={at} />
      ))}
    </FullPage>,
  )
  for (const renders of seen) renders.length = 0
  act(() => apiRef.current.next())
  expect(seen).toEqual([
    [[0, false, true, true]],
    [[1, true, true, true]],
    [[2, false, true, false]],
    [],
    [],
    [],
  ])
  expect([
    container.querySelectorAll('[data-seen]').length,
    container.firstChild.dataset.direction,
  ]).toEqual([2, 'next'])
})

test.each([FullPage, Pager])('pageId is the id of the current page, if it has one', (Component) => {
  const Menu = () => usePaginator().pageId ?? 'none'
  const apiRef = createRef()
  const { container } = render(
    <PaginatorProvider>
      <Component numPages={3} apiRef={apiRef}>
        <div id="a" />
        <div id="b" />
        <div />
      </Component>
      <Menu />
    </PaginatorProvider>,
  )
  const names = [0, 1, 2].map((page) => {
    act(() => apiRef.current.goTo(page))
    return [apiRef.current.pageId, container.textContent]
  })
  expect(names).toEqual([
    ['a', 'a'],
    ['b', 'b'],
    [undefined, 'none'],
  ])
})
