import { fireEvent, render } from '@testing-library/react'
import { createPaginator } from '../../core'
import { Carousel, FullPage, withBehaviour, withVirtualPages } from '../../index'
import { mount, notch, pages, wait } from './helpers'

const scrollTo = (...call) => void setTimeout(call[4], 100)
const fail = () => {
  throw Error('A bug in the app')
}

let errors
const onError = (event) => {
  event.preventDefault()
  errors.push(event.error.message)
}
beforeEach(() => {
  jest.useFakeTimers()
  errors = []
  window.addEventListener('error', onError)
})
afterEach(() => {
  jest.useRealTimers()
  window.removeEventListener('error', onError)
})

function plainRoot(count) {
  const root = document.body.appendChild(document.createElement('div'))
  root.innerHTML = '<div></div>'.repeat(count)
  return root
}

describe('a callback that throws', () => {
  test.each(['onPaginate', 'onScrollStart', 'onScrollEnd', 'onMount', 'jumpTo'])(
    '%s is reported, and pages still turn',
    (name) => {
      const callback = jest.fn().mockImplementationOnce(fail)
      const { root, api } = mount(FullPage, { children: pages(5), scrollTo, [name]: callback })
      notch(root)
      wait(500)
      fireEvent.keyDown(root, { key: 'ArrowDown' })
      wait(500)
      expect([errors, api.page, api.isScrolling]).toEqual([['A bug in the app'], 2, false])
    },
  )

  test('canPaginate refuses the move', () => {
    const { root, api } = mount(FullPage, { children: pages(5), canPaginate: fail })
    notch(root)
    expect([errors[0], api.page]).toEqual(['A bug in the app', 0])
  })

  test('onNearEnd leaves the feed mounted', () => {
    const feed = { numPages: 2, renderPage: () => <p />, onNearEnd: fail }
    const { root } = mount(withVirtualPages(FullPage), feed)
    expect([errors, root.isConnected]).toEqual([['A bug in the app'], true])
  })

  test("in one behaviour's listener or clean-up does not affect other behaviours", () => {
    const [heard, stopped] = [jest.fn(), jest.fn()]
    const broken = (pager) => {
      const stop = pager.on('update', (move) => move?.source === 'wheel' && fail())
      return () => fail(stop())
    }
    const sound = (pager) => {
      const stop = pager.on('update', (move) => heard(move?.source))
      return () => stopped(stop())
    }
    const { root, unmount } = mount(withBehaviour(broken, sound)(Carousel), {
      axis: 'Y',
      children: pages(3),
    })
    notch(root)
    stopped.mockClear()
    unmount()
    expect([heard.mock.lastCall, stopped.mock.calls.length]).toEqual([['wheel'], 1])
  })

  test('onPaginate of createPaginator does not stop the counting of items', async () => {
    const root = plainRoot(3)
    const paginator = createPaginator(root, { onPaginate: jest.fn().mockImplementationOnce(fail) })
    paginator.next()
    root.append(document.createElement('div'))
    await Promise.resolve()
    expect([errors.length, paginator.page, paginator.numPages]).toEqual([1, 1, 4])
    paginator.destroy()
  })

  test('onScrollEnd during unmount leaves no listener on the window', () => {
    const spies = ['addEventListener', 'removeEventListener'].map((name) =>
      jest.spyOn(window, name),
    )
    const view = mount(FullPage, { children: pages(3), scrollTo, onScrollEnd: fail })
    notch(view.root)
    view.unmount()
    const [added, removed] = spies.map(({ mock }) => mock.calls.map(([type]) => type).sort())
    expect([errors.length, removed]).toEqual([1, added])
  })
})

describe('a callback sees a consistent state', () => {
  test('in onScrollStart, the new page is marked and scrollTo is still to come', () => {
    const calls = []
    const onScrollStart = (page, root) =>
      calls.push([page, root.children[page].hasAttribute('data-active')])
    const { root } = mount(FullPage, {
      children: pages(3),
      onScrollStart,
      scrollTo: () => void calls.push('scrollTo'),
    })
    notch(root)
    expect(calls).toEqual([[1, true], 'scrollTo'])
  })

  test('onPaginate of createPaginator may navigate again, and its calls stay in order', () => {
    const calls = []
    const paginator = createPaginator(plainRoot(4), {
      onPaginate(page, _, { previousPage }) {
        calls.push([previousPage, page, paginator.page])
        if (page < 3) paginator.next()
      },
    })
    paginator.next()
    expect(calls).toEqual([
      [0, 1, 1],
      [1, 2, 2],
      [2, 3, 3],
    ])
    paginator.destroy()
  })

  test('onPaginate may destroy the paginator', () => {
    const root = plainRoot(3)
    const paginator = createPaginator(root, { onPaginate: () => paginator.destroy() })
    paginator.next()
    wait(2000)
    expect([errors, root.innerHTML, jest.getTimerCount()]).toEqual([[], '<div></div>'.repeat(3), 0])
  })

  test('previousPage is the page before, whatever changed it', () => {
    const calls = []
    const onPaginate = (page, _, { previousPage, source }) =>
      calls.push([previousPage, page, source])
    const tree = (page, keys) => (
      <FullPage {...{ page, onPaginate }}>
        {[...keys].map((key) => (
          <p key={key} />
        ))}
      </FullPage>
    )
    const { rerender } = render(tree(1, 'abcd'))
    for (const [page, keys] of [
      [3, 'abcd'],
      [3, 'xyabcd'],
      [5, 'xyabcd'],
      [0, 'zxyabcd'],
    ])
      rerender(tree(page, keys))
    expect(calls).toEqual([
      [1, 3, 'prop'],
      [3, 5, 'layout'],
      [5, 0, 'prop'],
    ])
  })
})
