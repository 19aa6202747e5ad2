import { act } from '@testing-library/react'
import {
  animatedScrollTo,
  Carousel,
  FullPage,
  SnappyScrollPaginator,
  springScrollTo,
  withScrollTo,
} from '../../index'
import { mount, notch, spyOnWarnings, wait, wheel } from './helpers'

const Pager = withScrollTo(SnappyScrollPaginator)

function setUp(props = {}) {
  const cancel = jest.fn()
  const scrollTo = jest.fn(() => cancel)
  const view = mount(Pager, { pageSize: 500, scrollDuration: 300, scrollTo, ...props })
  return {
    ...view,
    scrollTo,
    cancel,
    finish: (call) => act(() => void scrollTo.mock.calls[call][4]()),
  }
}

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

describe('withScrollTo', () => {
  test('starts on its page, then calls scrollTo once for each change', () => {
    const { root, scrollTo } = setUp({ initialPage: 2, axis: 'X' })
    expect(root.scrollLeft).toBe(1000)
    wheel(root, { deltaX: 100 })
    expect(scrollTo.mock.calls).toEqual([[root, 'X', 1500, 300, expect.any(Function)]])
  })

  test('is locked during the animation and the pause', () => {
    const { root, pages, finish } = setUp({ scrollPause: 200 })
    notch(root)
    expect(notch(root)).toBe(true)
    finish(0)
    wait(199)
    notch(root)
    expect(pages()).toEqual([1])
    wait(1)
    wheel(root, { deltaY: 90, after: 16 })
    expect(pages()).toEqual([1])
    notch(root)
    expect(pages()).toEqual([1, 2])
  })

  test('interruptible retargets, and the callback of the interrupted animation is ignored', () => {
    const onScrollEnd = jest.fn()
    const { root, scrollTo, cancel, finish } = setUp({ interruptible: true, onScrollEnd })
    notch(root)
    notch(root)
    finish(0)
    expect([scrollTo.mock.calls[1][2], cancel.mock.calls.length, onScrollEnd.mock.calls]).toEqual([
      1000,
      1,
      [],
    ])
    finish(1)
    finish(1)
    expect(onScrollEnd.mock.calls).toEqual([[2, root]])
  })

  test('a page set during an animation wins, even over one that cannot be cancelled', () => {
    const { root, set, scrollTo, finish } = setUp({ page: 0 })
    scrollTo.mockImplementation(() => {})
    set({ page: 1 })
    set({ page: 3 })
    finish(1)
    root.scrollTop = 500
    finish(0)
    expect(root.scrollTop).toBe(1500)
  })

  test('a refused move scrolls nothing', () => {
    const { root, scrollTo, pages } = setUp({ page: 1 })
    notch(root)
    expect([pages(), scrollTo.mock.calls]).toEqual([[2], []])
  })

  test.each([
    [
      'throws',
      () => {
        throw new Error('broken')
      },
      0,
    ],
    ['never calls done', () => {}, 1300],
  ])('a scrollTo that %s leaves the paginator on the new page and unlocked', (_, scrollTo, ms) => {
    const warn = spyOnWarnings()
    const { root, pages } = setUp({ scrollTo })
    notch(root)
    wait(ms)
    expect(root.scrollTop).toBe(500)
    notch(root)
    expect([pages(), warn.mock.calls.length]).toEqual([[1, 2], 1])
  })

  test('with no scrollTo, nothing scrolls and nothing locks', () => {
    spyOnWarnings()
    const { root, pages } = setUp({ scrollTo: undefined, initialPage: 1 })
    notch(root)
    notch(root)
    expect([pages(), root.scrollTop]).toEqual([[2, 3], 0])
  })
})

describe('springScrollTo', () => {
  test('moves on the first frame, never overshoots, and lands on time', () => {
    const [el, done] = [{ scrollTop: 0 }, jest.fn()]
    springScrollTo(el, 'Y', 1000, 400, done)
    const path = Array.from({ length: 25 }, () => (wait(16), el.scrollTop))
    expect(path[0]).toBeGreaterThan(30)
    expect(path).toEqual([...path].sort((a, b) => a - b))
    expect([path.at(-1), done.mock.calls.length]).toEqual([1000, 1])
  })

  test('keeps its velocity when retargeted', () => {
    const [moving, resting] = [{ scrollTop: 0 }, { scrollTop: 0 }]
    const cancel = springScrollTo(moving, 'Y', 1000, 400)
    wait(48)
    cancel()
    resting.scrollTop = moving.scrollTop
    for (const el of [moving, resting]) springScrollTo(el, 'Y', 2000, 400)
    wait(16)
    expect(moving.scrollTop - resting.scrollTop).toBeGreaterThan(60)
  })
})

test.each([0, NaN])('animatedScrollTo with a duration of %d lands at once', (duration) => {
  const el = { scrollLeft: 10 }
  animatedScrollTo(el, 'X', 700, duration)
  expect(el.scrollLeft).toBe(700)
})

test.each([
  ['a spring', Pager, { scrollTo: springScrollTo, pageSize: 500 }, 0],
  // The `scroll` package cannot cancel the animation frame that it requested. That frame does
  // nothing.
  ['an eased animation', Pager, { scrollTo: animatedScrollTo, pageSize: 500 }, 16],
  ['a FullPage', FullPage, { hash: 'replace' }, 0],
  ['a Carousel', Carousel, { autoplay: 1000, axis: 'Y' }, 0],
])('unmounting during %s leaves no listener, timer or frame', (_, Component, props, ms) => {
  const added = jest.spyOn(window, 'addEventListener')
  const removed = jest.spyOn(window, 'removeEventListener')
  const { root, pages, unmount } = mount(Component, {
    ...props,
    children: [<p key="a" />, <p key="b" />],
  })
  notch(root)
  wait(20)
  unmount()
  jest.runAllTicks()
  if (ms) wait(ms)
  const types = ({ mock }) =>
    mock.calls
      .map(([type]) => type)
      .filter((type) => type !== 'error')
      .sort()
  expect([pages(), jest.getTimerCount(), types(removed)]).toEqual([[1], 0, types(added)])
})
