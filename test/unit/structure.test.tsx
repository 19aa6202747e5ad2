import { act, fireEvent, render, screen } from '@testing-library/react'
import { Activity, createRef, StrictMode, useState } from 'react'
import { createPaginator, loop } from '../../core'
import {
  AutoplayButton,
  Carousel,
  Dots,
  easeInCubic,
  easeInOutCubic,
  easeInOutSine,
  easeOutBack,
  easeOutCubic,
  FullPage,
  linear,
  NextButton,
  PaginatorProvider,
  SnappyScrollPaginator,
  usePage,
  usePaginator,
  withBehaviour,
  withEffects,
  withKeyboard,
  withPaginationState,
  withScrollTo,
  withVirtualPages,
} from '../../index'
import { mount, notch, spyOnWarnings } from './helpers'

const Pager = withScrollTo(SnappyScrollPaginator)
const wait = (ms) => act(() => void jest.advanceTimersByTime(ms))
const pages = (count) => Array.from({ length: count }, (_, i) => <div key={i} />)

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

describe('a HOC around a component of your own', () => {
  const Narrow = ({ page, onPaginate, onMount, mayPaginate, numPages, axis }) => (
    <SnappyScrollPaginator
      {...{ page, onPaginate, onMount, mayPaginate, numPages, axis }}
      data-testid="root"
    />
  )

  test('withScrollTo scrolls and locks through six props', () => {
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

  test('and for one that has no paginator, and calls onPaginate itself', () => {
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

  test('or says that it found no root', () => {
    const warn = spyOnWarnings()
    mount(withKeyboard(() => <SnappyScrollPaginator numPages={2} data-testid="root" />))
    expect(warn.mock.calls.join()).toMatch(/withKeyboard.*onMount/)
  })

  test('each wrapper has a name', () => {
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

test('jumpTo replaces every direct jump', () => {
  const jumpTo = jest.fn()
  const { root, api } = mount(Pager, { jumpTo, scrollTo: () => {}, pageSize: 500, initialPage: 2 })
  act(() => api.goTo(4, { immediate: true }))
  expect([...new Set(jumpTo.mock.calls.map(([, , offset]) => offset))]).toEqual([1000, 2000])
  expect(root.scrollTop).toBe(0)
})

describe('a controlled page that comes late', () => {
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

  test('is not skipped by asking twice', () => {
    const { root, api } = mount(Late, { delay: 100 })
    notch(root)
    notch(root)
    wait(100)
    expect(api.page).toBe(1)
  })
})

test('current props and a stopped autoplay hold when Activity shows it again', () => {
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

describe('numbers out of range', () => {
  test.each([
    [{ autoplay: Infinity }, 'autoplay'],
    [{ autoplay: { speed: -Infinity } }, 'autoplay.speed'],
    [{ itemsPerPage: Infinity }, 'itemsPerPage'],
    [{ scrollDuration: Infinity }, 'scrollDuration'],
    [{ dragThreshold: -1 }, 'dragThreshold'],
    [{ gap: -4 }, 'gap'],
  ])('%o is named, and turns no page', (props, name) => {
    const warn = spyOnWarnings()
    const view = mount(Carousel, { ...props, children: pages(5) })
    wait(5000)
    expect([view.pages(), warn.mock.calls.map(([topic]) => topic)]).toEqual([
      [],
      [expect.stringContaining(`\`${name}\``)],
    ])
  })

  test('endless pages and dots stay few', () => {
    const warn = spyOnWarnings()
    const Feed = withVirtualPages(Carousel)
    const { container } = render(
      <PaginatorProvider>
        <Feed numPages={Infinity} itemsPerPage={Infinity} renderPage={() => <p />} />
        <Dots />
        <Dots max={Infinity} />
      </PaginatorProvider>,
    )
    expect(['p', 'button'].map((tag) => container.querySelectorAll(tag).length)).toEqual([
      102, 1009,
    ])
    expect(warn.mock.calls.map(([topic]) => topic.match(/`(.*)`/)[1]).sort()).toEqual([
      'itemsPerPage',
      'max',
      'numPages',
    ])
  })
})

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

  test('bare autoplay steps every 4 s, and bare loop goes round', () => {
    const view = mount(Carousel, { autoplay: true, loop: true, children: pages(2) })
    wait(3999)
    expect(view.pages()).toEqual([])
    wait(1)
    act(() => view.api.next())
    expect(view.pages()).toEqual([1, 0])
  })

  test('with no layout, pages follow from itemsPerPage', () => {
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

  test('canPaginate refuses input and controls, which show it, but not goTo', () => {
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

test('usePage tells each page its turn, and renders only those that change', () => {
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

test.each([linear, easeInCubic, easeOutCubic, easeInOutCubic, easeInOutSine, easeOutBack])(
  '%p runs from 0 to 1',
  (easing) => {
    expect([easing(0), easing(1)]).toEqual([expect.closeTo(0), expect.closeTo(1)])
    expect(easing(0.6)).toBeGreaterThan(easing(0.3))
  },
)

test.each([FullPage, Pager])('pageId names the current page, if that has an id', (Component) => {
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

test.each([
  [Carousel, { effect() {} }, /`effect`.*withEffects/],
  [FullPage, { pin: true }, /`pin`.*withPin/],
  [FullPage, { autoplay: 3000 }, /`autoplay`.*withAutoplay/],
  [FullPage, { loop: 'infinite' }, /`loop`.*withLoop/],
  [Carousel, { loop: 'round' }, /`loop`.*"infinite" or "wrap"/],
  [Pager, {}, /`scrollTo`.*animatedScrollTo/],
])('a first mistake is named once, with its mend: %#', (Component, props, message) => {
  const warn = spyOnWarnings()
  mount(Component, props).set({ title: 'again' })
  expect(warn.mock.calls.map((call) => call.join(' '))).toEqual([expect.stringMatching(message)])
})

test.each([
  [[], [expect.stringMatching(/`loop`.*Add `loop` to `behaviours`/)]],
  [[loop], []],
])('without React, a seamless loop asks for its behaviour: %#', (behaviours, messages) => {
  const warn = spyOnWarnings()
  const { container } = render(<div>{pages(3)}</div>)
  createPaginator(container.firstChild, { loop: 'infinite', behaviours }).destroy()
  expect(warn.mock.calls.map((call) => call.join(' '))).toEqual(messages)
})

test('a getKey that gives no steady keys is named, and the feed works', () => {
  const warn = spyOnWarnings()
  const view = mount(withVirtualPages(FullPage), {
    getKey: (index) => ({ index }),
    renderPage: () => <p />,
  })
  notch(view.root)
  expect([view.pages(), warn.mock.calls.join()]).toEqual([[1], expect.stringContaining('`getKey`')])
})

describe('a callback that is no function, as from `isOn && callback`, is left out', () => {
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
