import { fireEvent, render, screen } from '@testing-library/react'
import { createRef } from 'react'
import {
  Carousel,
  Dots,
  FullPage,
  NextButton,
  PaginatorProvider,
  PrevButton,
  SnappyScrollPaginator,
  usePaginator,
  withPaginationState,
} from '../../index'
import { spyOnWarnings } from './helpers'

const Pager = withPaginationState(SnappyScrollPaginator)
const press = (name) => fireEvent.click(screen.getByRole('button', { name }))
const Counter = ({ id = 'counter' }) => {
  const { page, numPages, isFirst, isLast } = usePaginator()
  return <output data-testid={id}>{`${page}/${numPages} ${isFirst} ${isLast}`}</output>
}
const count = (id = 'counter') => screen.getByTestId(id).textContent
const around = (props, controls) => (
  <PaginatorProvider>
    {controls}
    <Pager numPages={3} {...props} />
    <Counter />
  </PaginatorProvider>
)

test('buttons and dots outside the root drive it, and show its state', () => {
  render(
    around(
      {},
      <>
        <PrevButton />
        <Dots />
        <NextButton />
      </>,
    ),
  )
  expect([count(), screen.getByLabelText('Previous page').disabled]).toEqual([
    '0/3 true false',
    true,
  ])
  press('Next page')
  press('Page 3 of 3')
  expect([count(), screen.getByLabelText('Next page').disabled]).toEqual(['2/3 false true', true])
  expect(screen.getByRole('button', { current: true }).getAttribute('aria-label')).toBe(
    'Page 3 of 3',
  )
})

test('a nested paginator keeps its own controls', () => {
  render(
    around({
      children: (
        <Pager numPages={7}>
          <NextButton />
          <Counter id="inner" />
        </Pager>
      ),
    }),
  )
  press('Next page')
  expect([count(), count('inner')]).toEqual(['0/3 true false', '1/7 false false'])
})

test('asChild merges props and refs, and a handler may cancel the move', () => {
  const [outer, inner] = [createRef(), createRef()]
  const onClick = jest.fn().mockImplementationOnce((event) => event.preventDefault())
  render(
    around(
      {},
      <NextButton asChild className="a" ref={outer}>
        <button className="b" ref={inner} onClick={onClick}>
          Onward
        </button>
      </NextButton>,
    ),
  )
  press('Onward')
  press('Onward')
  expect([count(), outer.current.className, inner.current]).toEqual([
    '1/3 false false',
    'a b',
    outer.current,
  ])
})

test('dots support numbers, a render function, asChild and a maximum count', () => {
  const { container } = render(
    around(
      { numPages: 1e6, initialPage: 50 },
      <>
        <Dots numbered max={3} />
        <Dots max={3}>{({ isActive }) => (isActive ? 'x' : 'o')}</Dots>
        <Dots asChild>
          <nav />
        </Dots>
      </>,
    ),
  )
  expect([...container.children].slice(0, 2).map((group) => group.textContent)).toEqual([
    '505152',
    'oxo',
  ])
  expect(screen.getByRole('navigation').children).toHaveLength(9)
})

test('every label can be replaced, also after mounting, and is not parsed as HTML', () => {
  const labels = { next: 'Weiter', dots: 'Auswahl', page: (i, n) => `<b>${i + 1}/${n}` }
  const tree = (props) => (
    <PaginatorProvider>
      <FullPage {...props}>
        <p />
        <p />
      </FullPage>
      <Dots />
      <NextButton />
    </PaginatorProvider>
  )
  render(tree()).rerender(tree({ labels, 'aria-label': 'Seiten' }))
  press('Weiter')
  expect(document.querySelector('[aria-live]').textContent).toBe('<b>2/2')
  expect(screen.getByRole('group', { name: 'Auswahl' }).firstChild.getAttribute('aria-label')).toBe(
    '<b>1/2',
  )
})

test('a string for a label that must be a function warns, and the default is used', () => {
  const warn = spyOnWarnings()
  render(
    <PaginatorProvider>
      <Carousel labels={{ page: 'Seite {n}', item: 'Bild {n}', next: null }}>
        <div />
        <div />
      </Carousel>
      <Dots />
      <NextButton />
    </PaginatorProvider>,
  )
  press('Next page')
  expect(screen.getByRole('button', { current: true }).getAttribute('aria-label')).toBe(
    'Page 2 of 2',
  )
  expect(screen.getByRole('group', { name: '2 of 2' }).hasAttribute('data-active')).toBe(true)
  expect(warn.mock.calls.join()).toMatch(
    /labels.page.*Pass a function.*labels.item.*Pass a function/,
  )
})

test('a control with no paginator warns, and suggests PaginatorProvider', () => {
  const warn = spyOnWarnings()
  render(<NextButton />)
  expect(warn.mock.calls.join()).toContain('PaginatorProvider')
})

test('a page turn does not render the pages again', () => {
  const Page = jest.fn(() => <section />)
  render(
    <FullPage>
      <Page />
      <Page />
      <NextButton style={{ position: 'fixed' }} />
    </FullPage>,
  )
  press('Next page')
  expect([Page.mock.calls.length, document.querySelectorAll('section')[1].dataset.active]).toEqual([
    2,
    '',
  ])
})
