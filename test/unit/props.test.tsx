import { act, fireEvent, screen } from '@testing-library/react'
import {
  Carousel,
  Dots,
  FullPage,
  NextButton,
  SnappyScrollPaginator,
  withBehaviour,
  withEffects,
  withKeyboard,
  withScrollTo,
  withVirtualPages,
} from '../../index'
import { mount, notch, pages, spyOnWarnings, wait } from './helpers'

const Pager = withScrollTo(SnappyScrollPaginator)

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

describe('props', () => {
  test("every DOM prop reaches the root, and no behaviour's option does", () => {
    const onMouseEnter = jest.fn()
    const Own = withBehaviour(() => {})(Carousel)
    const { root } = mount(Own, {
      as: 'ul',
      title: 'a',
      lang: 'de',
      hidden: true,
      inert: true,
      onMouseEnter,
      skipBy: 2,
      onDragDone() {},
      drag: true,
    })
    fireEvent.mouseEnter(root)
    expect([root.localName, onMouseEnter.mock.calls.length]).toEqual(['ul', 1])
    expect(
      root
        .getAttributeNames()
        .filter((name) => !/^(data|aria)-/.test(name))
        .sort(),
    ).toEqual(['hidden', 'inert', 'lang', 'style', 'tabindex', 'title'])
  })

  test('autoplay with no value turns a page every 4 s, and loop with no value returns to the start', () => {
    const view = mount(Carousel, { autoplay: true, loop: true, children: pages(2) })
    wait(3999)
    expect(view.pages()).toEqual([])
    wait(1)
    act(() => view.api.next())
    expect(view.pages()).toEqual([1, 0])
  })

  test('without layout, as in jsdom, pages are counted from itemsPerPage', () => {
    expect(mount(Carousel, { itemsPerPage: 3, children: pages(6) }).api.numPages).toBe(2)
  })

  test.each([
    ['middle', 2],
    ['last', 4],
  ])('initialPage="%s" waits for the items', (initialPage, page) => {
    const view = mount(FullPage, { initialPage, numPages: undefined, children: pages(2) })
    view.set({ children: pages(5) })
    expect(view.api.page).toBe(page)
  })

  test('goTo takes an element', () => {
    const { root, api } = mount(FullPage, {
      children: [
        <p key="a" />,
        <p key="b">
          <b />
        </p>,
      ],
    })
    act(() => api.goTo(root.querySelector('b')))
    expect(api.page).toBe(1)
  })

  test('canPaginate blocks input and disables controls, but does not block goTo', () => {
    const view = mount(FullPage, {
      canPaginate: (to, from) => !(from === 0 && to > 0),
      children: [...pages(3), <NextButton key="n" />, <Dots key="d" />],
    })
    notch(view.root)
    fireEvent.click(screen.getByLabelText('Page 3 of 3'))
    expect([view.pages(), screen.getByLabelText('Next page').disabled]).toEqual([[], true])
    expect(screen.getByLabelText('Page 3 of 3').getAttribute('aria-disabled')).toBe('true')
    act(() => view.api.goTo(1))
    expect([view.pages(), screen.getByLabelText('Next page').disabled]).toEqual([[1], false])
  })
})

test('jumpTo replaces every direct jump', () => {
  const jumpTo = jest.fn()
  const { root, api } = mount(Pager, { jumpTo, scrollTo: () => {}, pageSize: 500, initialPage: 2 })
  act(() => api.goTo(4, { immediate: true }))
  expect([...new Set(jumpTo.mock.calls.map(([, , offset]) => offset))]).toEqual([1000, 2000])
  expect(root.scrollTop).toBe(0)
})

describe('a callback that is not a function, as from `isOn && callback`, is ignored', () => {
  const Wrapped = (props) => <SnappyScrollPaginator {...props} />
  const children = pages(5)
  const renderPage = () => <div />
  const scrollTo = (...call) => void setTimeout(call[4], 100)

  test.each([
    ['onPaginate', FullPage, { children }],
    ['onMount', FullPage, { children }],
    ['onProgress', withEffects(Carousel), { children, axis: 'Y' }],
    ['onPaginate', withKeyboard(Wrapped), {}],
    ['onMount', withScrollTo(Wrapped), {}],
    ['onScrollEnd', withVirtualPages(FullPage), { renderPage, scrollTo }],
    ['onNearEnd', withVirtualPages(FullPage), { renderPage, onNearEnd: 'load' }],
  ])('%s, case %#', (name, Component, props) => {
    spyOnWarnings()
    const onError = jest.fn()
    window.addEventListener('error', onError)
    const view = mount(Component, { [name]: false, ...props })
    expect(notch(view.root)).toBe(true)
    wait(2000)
    window.removeEventListener('error', onError)
    expect([onError.mock.calls, view.root.isConnected]).toEqual([[], true])
  })
})
