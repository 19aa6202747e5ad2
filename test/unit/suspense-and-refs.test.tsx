import { act, fireEvent, render, screen } from '@testing-library/react'
import { createRef, startTransition, Suspense, useState } from 'react'
import { Carousel, Dots, NextButton, PaginatorProvider } from '../../index'
import { pages } from './helpers'

const never = new Promise(() => {})
const Suspend = () => {
  throw never
}

test('a Carousel whose render is discarded gives the dots no pages', async () => {
  let show
  function App() {
    const [isShown, setShown] = useState(false)
    show = () => startTransition(() => setShown(true))
    return (
      <Suspense>
        {isShown && <Carousel numPages={7}>{pages(7)}</Carousel>}
        {isShown && <Suspend />}
      </Suspense>
    )
  }
  const app = <App />
  const tree = (max) => (
    <PaginatorProvider>
      {app}
      <Dots max={max} />
    </PaginatorProvider>
  )
  const { rerender } = render(tree(10))
  await act(async () => show())
  rerender(tree(11))
  expect(screen.queryAllByRole('button')).toEqual([])
})

test('items are still counted while a transition that turns the page is suspended', async () => {
  const apiRef = createRef()
  function App() {
    const [page, setPage] = useState(0)
    return (
      <Suspense>
        <Carousel {...{ apiRef, page }} onPaginate={setPage} data-testid="root">
          {pages(3)}
        </Carousel>
        {page > 0 && <Suspend />}
      </Suspense>
    )
  }
  render(<App />)
  await act(async () => startTransition(() => apiRef.current.next()))
  await act(async () => screen.getByTestId('root').append(document.createElement('div')))
  expect([apiRef.current.page, apiRef.current.numPages]).toEqual([0, 4])
})

describe('asChild', () => {
  const tree = (outer, inner) => (
    <PaginatorProvider>
      <Carousel>{pages(3)}</Carousel>
      <NextButton asChild ref={outer}>
        <button ref={inner}>Next</button>
      </NextButton>
    </PaginatorProvider>
  )

  test('attaches each ref once', () => {
    const refs = [jest.fn(), jest.fn()]
    const { rerender, unmount } = render(tree(...refs))
    const button = screen.getByText('Next')
    fireEvent.click(button)
    rerender(tree(...refs))
    unmount()
    expect(refs.map(({ mock }) => mock.calls.flat())).toEqual([
      [button, null],
      [button, null],
    ])
  })

  test("calls a ref's clean-up, and then not the ref with null", () => {
    const cleanup = jest.fn()
    const inner = jest.fn(() => cleanup)
    render(tree(createRef(), inner)).unmount()
    expect([inner.mock.calls.length, cleanup.mock.calls.length]).toEqual([1, 1])
  })
})
