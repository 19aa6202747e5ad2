/** @jest-environment node */
import { renderToString } from 'react-dom/server'
import { observeScroll } from '../../effects'
import { Carousel, Dots, FullPage, PaginatorProvider, withVirtualPages } from '../../index'

const dots = (html) => html.match(/<button/g)?.length

test('a preset renders its CSS, and dots render inside, after or before it', () => {
  const inside = renderToString(
    <FullPage numPages={3} initialPage={1}>
      <Dots />
    </FullPage>,
  )
  expect([dots(inside), /100dvh/.test(inside), /Page 2 of 3" aria-current/.test(inside)]).toEqual([
    3,
    true,
    true,
  ])
  expect(
    dots(
      renderToString(
        <PaginatorProvider>
          <Carousel numPages={4} />
          <Dots />
        </PaginatorProvider>,
      ),
    ),
  ).toBe(4)
  expect(
    dots(
      renderToString(
        <PaginatorProvider numPages={5}>
          <Dots />
          <Carousel />
        </PaginatorProvider>,
      ),
    ),
  ).toBe(5)
})

test('a virtual list starts at its initial page', () => {
  const Feed = withVirtualPages(FullPage)
  const html = renderToString(
    <Feed numPages={1e6} initialPage={700} renderPage={(index) => <p>{index}</p>} />,
  )
  expect(html.match(/<p>\d+/g)).toEqual(['<p>700', '<p>701', '<p>702'])
})

test('the element and observeScroll do nothing', async () => {
  const effect = jest.fn()
  observeScroll('p', effect)()
  expect([Object.keys(await import('../../element')), effect.mock.calls]).toEqual([['initAll'], []])
})
