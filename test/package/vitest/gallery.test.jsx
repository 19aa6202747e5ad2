import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { Carousel, Dots, FullPage, PaginatorProvider } from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/element'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(cleanup)

const pages = (count) => Array.from({ length: count }, (_, i) => <div key={i}>page {i}</div>)

function show(Component, props) {
  const onPaginate = vi.fn()
  render(
    <Component onPaginate={onPaginate} {...props}>
      {pages(6)}
    </Component>,
  )
  return () => onPaginate.mock.calls.map(([page]) => page)
}

test('the wheel pages', () => {
  const turned = show(FullPage, { hash: true })
  fireEvent.wheel(screen.getByText('page 0'), { deltaY: 100 })
  expect(turned()).toEqual([1])
})

test('keys page, from the root and from the body', () => {
  const turned = show(FullPage)
  fireEvent.keyDown(screen.getByRole('region'), { key: 'ArrowDown' })
  fireEvent.keyDown(document.body, { key: 'End' })
  expect(turned()).toEqual([1, 5])
})

test('a gallery pages sideways, round its loop', () => {
  const turned = show(Carousel, { itemsPerPage: 3, loop: true, autoplay: true })
  fireEvent.wheel(screen.getByRole('region'), { deltaX: 100 })
  fireEvent.keyDown(screen.getByText('page 3'), { key: 'ArrowRight' })
  expect(turned()).toEqual([1, 0])
})

test('six items by three are two pages', () => {
  render(
    <PaginatorProvider>
      <Carousel itemsPerPage={3}>{pages(6)}</Carousel>
      <Dots />
    </PaginatorProvider>,
  )
  expect(screen.getAllByRole('button')).toHaveLength(2)
})

test('so does the element', () => {
  const { container } = render(<snappy-paginator items-per-page="3">{pages(6)}</snappy-paginator>)
  fireEvent.wheel(container.firstChild, { deltaX: 100 })
  expect([container.firstChild.numPages, container.firstChild.page]).toEqual([2, 1])
})
