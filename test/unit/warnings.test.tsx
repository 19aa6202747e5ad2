import { act, render } from '@testing-library/react'
import { createPaginator, loop } from '../../core'
import {
  Carousel,
  Dots,
  FullPage,
  PaginatorProvider,
  SnappyScrollPaginator,
  withScrollTo,
  withVirtualPages,
} from '../../index'
import { mount, notch, pages, spyOnWarnings, wait } from './helpers'

const Pager = withScrollTo(SnappyScrollPaginator)

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

describe('numbers out of range', () => {
  test.each([
    [{ autoplay: Infinity }, 'autoplay'],
    [{ autoplay: { speed: -Infinity } }, 'autoplay.speed'],
    [{ itemsPerPage: Infinity }, 'itemsPerPage'],
    [{ scrollDuration: Infinity }, 'scrollDuration'],
    [{ dragThreshold: -1 }, 'dragThreshold'],
    [{ gap: -4 }, 'gap'],
  ])('%o warns, and turns no page', (props, name) => {
    const warn = spyOnWarnings()
    const view = mount(Carousel, { ...props, children: pages(5) })
    wait(5000)
    expect([view.pages(), warn.mock.calls.map(([topic]) => topic)]).toEqual([
      [],
      [expect.stringContaining(`\`${name}\``)],
    ])
  })

  test('an infinite number of pages or dots renders a limited number', () => {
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

test.each([
  [Carousel, { effect() {} }, /`effect`.*withEffects/],
  [FullPage, { pin: true }, /`pin`.*withPin/],
  [FullPage, { autoplay: 3000 }, /`autoplay`.*withAutoplay/],
  [FullPage, { loop: 'infinite' }, /`loop`.*withLoop/],
  [Carousel, { loop: 'round' }, /`loop`.*"infinite" or "wrap"/],
  [Pager, {}, /`scrollTo`.*animatedScrollTo/],
])('a setup mistake warns once, and says how to fix it: %#', (Component, props, message) => {
  const warn = spyOnWarnings()
  mount(Component, props).set({ title: 'again' })
  expect(warn.mock.calls.map((call) => call.join(' '))).toEqual([expect.stringMatching(message)])
})

test.each([
  [[], [expect.stringMatching(/`loop`.*Add `loop` to `behaviours`/)]],
  [[loop], []],
])(
  'without React, an infinite loop warns if its behaviour is missing: %#',
  (behaviours, messages) => {
    const warn = spyOnWarnings()
    const { container } = render(<div>{pages(3)}</div>)
    createPaginator(container.firstChild, { loop: 'infinite', behaviours }).destroy()
    expect(warn.mock.calls.map((call) => call.join(' '))).toEqual(messages)
  },
)

test('a getKey that returns unstable keys warns, and the feed still works', () => {
  const warn = spyOnWarnings()
  const view = mount(withVirtualPages(FullPage), {
    getKey: (index) => ({ index }),
    renderPage: () => <p />,
  })
  notch(view.root)
  expect([view.pages(), warn.mock.calls.join()]).toEqual([[1], expect.stringContaining('`getKey`')])
})

test('an uncontrolled paginator whose list shrinks past its page does not warn', () => {
  const warn = spyOnWarnings()
  const view = mount(Carousel, { children: pages(5) })
  act(() => view.api.goTo(4))
  view.set({ children: pages(2) })
  expect([view.api.page, warn.mock.calls]).toEqual([1, []])
})
