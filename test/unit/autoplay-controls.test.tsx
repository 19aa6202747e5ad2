import { act, render } from '@testing-library/react'
import { createPaginator, autoplay } from '../../core'
import { AutoplayButton, Carousel, PaginatorProvider, usePaginator } from '../../index'
import { mount, pages, spyOnWarnings, wait } from './helpers'

let warn
beforeEach(() => {
  jest.useFakeTimers()
  warn = spyOnWarnings()
})
afterEach(() => {
  jest.useRealTimers()
  jest.restoreAllMocks()
})

const play = (option, props = {}) =>
  mount(Carousel, {
    numPages: 3,
    children: pages(3),
    scrollDuration: 0,
    autoplay: option,
    ...props,
  })

test('setPaused keeps the remaining time', () => {
  const view = play({ delay: 1000 })
  wait(700)
  act(() => view.api.setPaused(true))
  wait(5000)
  expect([view.pages(), view.api.isPaused, view.api.isPlaying]).toEqual([[], true, true])
  act(() => view.api.setPaused(false))
  wait(299)
  expect([view.pages(), view.api.isPaused]).toEqual([[], false])
  wait(1)
  expect(view.pages()).toEqual([1])
})

test('reverse goes from the first page to the last', () => {
  const view = play({ delay: 1000, reverse: true })
  for (let i = 0; i < 2; i++) wait(1000)
  expect(view.pages()).toEqual([2, 1])
})

test('once shows the last page for its delay, and then stops', () => {
  const onAutoplayEnd = jest.fn()
  const view = play({ once: true }, { onAutoplayEnd })
  for (let i = 0; i < 2; i++) wait(4000)
  expect([view.pages(), view.api.isPlaying]).toEqual([[1, 2], true])
  for (let i = 0; i < 2; i++) wait(4000)
  expect([view.pages(), view.api.isPlaying, onAutoplayEnd.mock.calls]).toEqual([
    [1, 2],
    false,
    [[]],
  ])
})

test('an item can change its delay while it is shown', async () => {
  const view = play(1000)
  wait(500)
  await act(async () => view.root.firstElementChild.setAttribute('data-delay', '3000'))
  wait(2499)
  expect(view.pages()).toEqual([])
  wait(1)
  expect(view.pages()).toEqual([1])
})

describe('the warning about autoplay that cannot be stopped', () => {
  const warning = [
    [
      expect.any(String),
      expect.stringMatching(/WCAG 2\.2\.2.*AutoplayButton/),
      expect.stringContaining('"Autoplay cannot be stopped"'),
    ],
  ]
  const gallery = <Carousel autoplay>{pages(3)}</Carousel>
  const Counter = () => usePaginator().page
  const OwnButton = () => {
    const { setPlaying } = usePaginator()
    return <button onClick={() => setPlaying(false)} />
  }

  test.each([
    ['no control', <Counter />, warning],
    ['an AutoplayButton', <AutoplayButton />, []],
    ['a button of your own', <OwnButton />, []],
  ])('with %s', (_, control, expected) => {
    render(
      <PaginatorProvider>
        {control}
        {gallery}
      </PaginatorProvider>,
    )
    for (let i = 0; i < 2; i++) wait(4000)
    expect(warn.mock.calls).toEqual(expected)
  })

  test('comes from createPaginator too', () => {
    const { container } = render(<>{pages(3)}</>)
    createPaginator(container, { autoplay: true, behaviours: [autoplay] }).destroy()
    expect(warn.mock.calls).toEqual(warning)
  })
})
