import { act, render } from '@testing-library/react'
import { createRef } from 'react'
import { Axis, SnappyScrollPaginator, withBehaviour, withPaginationState } from '../../index'
import { mount, notch, spyOnWarnings, wheel } from './helpers'

const Stateful = withPaginationState(SnappyScrollPaginator)

describe('SnappyScrollPaginator', () => {
  test('renders one div, and only root props reach it', () => {
    const [onMount, ref] = [jest.fn(), createRef()]
    const { root } = mount(SnappyScrollPaginator, {
      id: 'a',
      className: 'b',
      'aria-label': 'c',
      axis: Axis.X,
      page: 1,
      velocityThreshold: 5,
      children: 'text',
      onMount,
      ref,
    })
    expect(root.getAttributeNames().sort()).toEqual(['aria-label', 'class', 'data-testid', 'id'])
    expect([root.innerHTML, ref.current, onMount.mock.calls]).toEqual(['text', root, [[root]]])
    expect(SnappyScrollPaginator.Axis).toEqual({ X: 'X', Y: 'Y' })
  })

  test('holds no state, and reports each gesture once', () => {
    const { root, onPaginate } = mount(SnappyScrollPaginator, { page: 2 })
    notch(root)
    notch(root)
    const call = [3, root, { triggeredFromScroll: true, source: 'wheel', previousPage: 2 }]
    expect(onPaginate.mock.calls).toEqual([call, call])
  })

  test('reports a page set by the parent, unless it answers an earlier report, however late', () => {
    const { root, api, set, onPaginate, pages } = mount(SnappyScrollPaginator, { page: 0 })
    notch(root)
    act(() => api.goTo(4))
    set({ className: 'a render in between' })
    set({ page: 1 })
    set({ page: 4 })
    expect(pages()).toEqual([1, 4])
    set({ page: 1 })
    expect(onPaginate).toHaveBeenLastCalledWith(1, root, {
      triggeredFromScroll: false,
      source: 'prop',
      previousPage: 4,
    })
  })

  test.each([
    [{ isEnabled: false }, false],
    [{ mayPaginate: false }, true],
    [{ page: 4 }, true],
    [{ page: 4, releaseAtEdges: true }, false],
    [{ axis: 'x' }, false],
  ])('with %j a notch turns nothing, and is captured: %s', (props, isCaptured) => {
    const { root, pages } = mount(SnappyScrollPaginator, props)
    const bubbled = jest.fn()
    root.parentElement.addEventListener('wheel', bubbled)
    expect([notch(root), !bubbled.mock.calls.length, pages()]).toEqual([isCaptured, isCaptured, []])
  })

  test('the gesture that reaches an edge stays captured, and the next is released', () => {
    const { root } = mount(Stateful, { initialPage: 3, releaseAtEdges: true })
    expect([notch(root), wheel(root, { deltaY: 90, after: 16 }), notch(root)]).toEqual([
      true,
      true,
      false,
    ])
  })

  test('velocityThreshold pages once, when one event reaches it', () => {
    const { root, pages } = mount(Stateful, { velocityThreshold: 50 })
    notch(root, 20)
    for (const deltaY of [30, 49]) wheel(root, { deltaY, after: 16 })
    expect(pages()).toEqual([])
    for (const deltaY of [50, 80, 70]) wheel(root, { deltaY, after: 16 })
    wheel(root, { deltaY: 3, deltaMode: 1 })
    expect(pages()).toEqual([1, 2])
  })

  test('a very low velocityThreshold also pages once', () => {
    const { root, pages } = mount(Stateful, { velocityThreshold: 2 })
    notch(root, 2)
    expect(pages()).toEqual([1])
    for (const deltaY of [9, 30, 60]) wheel(root, { deltaY, after: 16 })
    expect(pages()).toEqual([1])
  })

  test('scrollWobbleThreshold ignores cross-axis events, except during a captured gesture', () => {
    const { root, pages } = mount(Stateful, { scrollWobbleThreshold: 10 })
    expect(wheel(root, { deltaX: 10, deltaY: 100 })).toBe(false)
    expect(wheel(root, { deltaX: 9, deltaY: 100 })).toBe(true)
    expect(wheel(root, { deltaX: 36, deltaY: 90, after: 16 })).toBe(true)
    expect(pages()).toEqual([1])
  })

  test('ignoreMomentum={false} counts every event over the threshold', () => {
    const { root, pages } = mount(Stateful, { ignoreMomentum: false, velocityThreshold: 50 })
    for (const deltaY of [60, 70, 40, 55, -60]) wheel(root, { deltaY, after: 16 })
    expect(pages()).toEqual([1, 2, 3, 2])
  })

  test('a pinch, and an event that content has cancelled, are left alone', () => {
    const { root, pages } = mount(Stateful, { children: <p /> })
    expect(wheel(root, { deltaY: 100, ctrlKey: true })).toBe(false)
    root.firstChild.addEventListener('wheel', (event) => event.preventDefault())
    notch(root.firstChild)
    expect(pages()).toEqual([])
  })

  test('an inner paginator at its edge keeps the gesture, unless it releases it', () => {
    const inner = (releaseAtEdges) => <Stateful numPages={1} releaseAtEdges={releaseAtEdges} />
    const { root, set, pages } = mount(Stateful, { children: inner(false) })
    notch(root.firstChild)
    set({ children: inner(true) })
    notch(root.firstChild)
    expect(pages()).toEqual([1])
  })

  test('the window listener is non-passive from a gesture on the root until one on the document', () => {
    const { root } = mount(Stateful)
    const added = jest.spyOn(window, 'addEventListener')
    const changes = () => added.mock.calls.flatMap(([type, , how]) => (type === 'wheel' ? how : []))
    const swipe = (target) =>
      [2, 3, 9, 30, 20].forEach((deltaY, i) => wheel(target, { deltaY, after: i ? 16 : 1000 }))
    swipe(root)
    swipe(root)
    expect(changes()).toMatchObject([{ passive: false }])
    swipe(document.body)
    swipe(document.body)
    expect(changes()).toMatchObject([{ passive: false }, { passive: true }])
  })

  test('a paginator that is unmounted during its gesture stops reporting', () => {
    const other = render(<Stateful numPages={2} />)
    const { root, unmount, pages } = mount(Stateful, { ignoreMomentum: false })
    notch(root)
    unmount()
    wheel(other.container, { deltaY: 90, after: 16 })
    expect(pages()).toEqual([1])
  })

  test('momentum is cancelled without reading computed styles', () => {
    const { root } = mount(Stateful, { axis: 'X' })
    wheel(root, { deltaX: 90 })
    const looks = jest.spyOn(window, 'getComputedStyle')
    const cancelled = [80, 70, 60].map((deltaX) => wheel(root, { deltaX, after: 16 }))
    expect([cancelled, looks.mock.calls]).toEqual([[true, true, true], []])
  })
})

describe('withPaginationState', () => {
  test('starts at initialPage, and adds up calls made before a render', () => {
    const { api, pages } = mount(Stateful, { initialPage: 1 })
    act(() => [api.next(), api.next()])
    expect([pages(), api.page, api.isLast]).toEqual([[2, 3], 3, false])
  })

  test('a parent that keeps `page` refuses the move', () => {
    const { root, api, pages } = mount(Stateful, { page: 1 })
    notch(root)
    expect([pages(), api.page]).toEqual([[2], 1])
  })

  test('a shrinking list moves the page once, and growing does not move it back', () => {
    spyOnWarnings()
    const { api, set, pages } = mount(Stateful, { initialPage: 4 })
    set({ numPages: 2 })
    set({ numPages: 9 })
    expect([pages(), api.page]).toEqual([[1], 1])
  })

  test('initialPage still applies if the list is empty at first', () => {
    spyOnWarnings()
    const { api, set, pages } = mount(Stateful, { initialPage: 2, numPages: 0 })
    set({ numPages: 5 })
    expect([pages(), api.page]).toEqual([[], 2])
  })
})

describe('bad input', () => {
  test.each([
    [{ page: NaN }, 0, 5],
    [{ page: -3 }, 0, 5],
    [{ page: 1.7 }, 2, 5],
    [{ page: 99 }, 4, 5],
    [{ initialPage: 99 }, 4, 5],
    [{ initialPage: NaN }, 0, 5],
    [{ numPages: NaN }, 0, 0],
    [{ numPages: -1 }, 0, 0],
    [{ numPages: 0 }, 0, 0],
    [{ numPages: 2.2 }, 0, 2],
    [{ axis: 'Z' }, 0, 5],
  ])('%o gives page %d of %d, and one warning that names the prop', (props, page, numPages) => {
    const warn = spyOnWarnings()
    const { root, api, set, pages } = mount(Stateful, props)
    set({ className: 'again' })
    expect([api.page, api.numPages]).toEqual([page, numPages])
    notch(root, page ? -100 : 100)
    expect(pages()).toEqual(numPages ? [page ? page - 1 : 1] : [])
    expect(warn.mock.calls.map(([topic]) => topic)).toEqual([
      expect.stringContaining(`\`${Object.keys(props)}\``),
    ])
  })

  test('goTo with an invalid target stays on the page, and warns with the valid values', () => {
    const warn = spyOnWarnings()
    const { api } = mount(Stateful, { initialPage: 2 })
    act(() => api.goTo('final'))
    expect([api.page, warn.mock.calls[0].join()]).toEqual([2, expect.stringContaining('"last"')])
  })
})

test("withBehaviour runs a user's behaviour, with its own props, until the unmount", () => {
  const withDoubleClick = withBehaviour((pager) => {
    const skip = () => pager.request(pager.target + pager.options.skipBy, { source: 'skip' })
    pager.el.addEventListener('dblclick', skip)
    return () => pager.el.removeEventListener('dblclick', skip)
  })
  const { root, onPaginate, unmount } = mount(withDoubleClick(Stateful), { skipBy: 3 })
  act(() => void root.dispatchEvent(new Event('dblclick')))
  unmount()
  root.dispatchEvent(new Event('dblclick'))
  expect(onPaginate.mock.calls).toEqual([
    [3, root, { triggeredFromScroll: false, source: 'skip', previousPage: 0 }],
  ])
})
