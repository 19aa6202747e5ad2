// Dialogs and controls that are added later are found, with as few MutationObservers as possible.
import { createPaginator } from '../../core'
import { FullPage } from '../../index'
import { createQuery } from '../../src/util/query'
import { mount, notch } from './helpers'

const add = (parent, tag) => parent.appendChild(document.createElement(tag))

describe.each([
  ['at once', () => undefined],
  ['later', () => new Promise((resolve) => setTimeout(resolve))],
])('a query that is repeated %s', (_, pause) => {
  test('follows added, changed, moved and removed elements', async () => {
    const query = createQuery(window, 'dialog,[aria-modal=true]')
    const expectAll = async (...nodes) => {
      await pause()
      expect(query.allIn(document).map((node) => nodes.indexOf(node))).toEqual([...nodes.keys()])
    }
    const panel = add(document.body, 'div')
    await expectAll()

    const wrapper = document.createElement('div')
    const dialog = add(wrapper, 'dialog')
    document.body.append(wrapper)
    await expectAll(dialog)
    panel.setAttribute('aria-modal', 'true')
    await expectAll(panel, dialog)
    wrapper.remove()
    await expectAll(panel)
    document.body.prepend(wrapper)
    await expectAll(dialog, panel)
    panel.setAttribute('aria-modal', 'false')
    await expectAll(dialog)
    query.stop()
    document.body.replaceChildren()
  })
})

test('a dialog that opens after the first gesture blocks the next gesture', () => {
  const children = [0, 1, 2].map((key) => <section key={key} />)
  const { root, pages } = mount(FullPage, { children, numPages: undefined })
  notch(root)
  const dialog = add(document.body, 'div')
  dialog.setAttribute('aria-modal', 'true')
  dialog.getClientRects = () => [{}]
  notch(root)
  expect(pages()).toEqual([1])
  dialog.remove()
  notch(root)
  expect(pages()).toEqual([1, 2])
})

describe('observers notified of DOM changes outside a root', () => {
  afterEach(() => jest.restoreAllMocks())

  /**
   * Returns a function that changes an unrelated part of the body and counts the observers
   * notified.
   */
  function spyOnObservers() {
    const told = new Set()
    const Real = window.MutationObserver
    jest.spyOn(window, 'MutationObserver').mockImplementation(
      (listener) =>
        new Real((records, observer) => {
          told.add(observer)
          listener(records, observer)
        }),
    )
    return async () => {
      const far = add(document.body, 'div')
      await Promise.resolve()
      told.clear()
      add(far, 'p')
      await Promise.resolve()
      far.remove()
      return told.size
    }
  }

  test('there are none for a FullPage that has turned a page', async () => {
    const countTold = spyOnObservers()
    const children = [0, 1].map((key) => <section key={key} />)
    const { root, pages } = mount(FullPage, { children, numPages: undefined })
    notch(root)
    expect([pages(), await countTold()]).toEqual([[1], 0])
  })

  test('there are none for a createPaginator root without an id', async () => {
    const countTold = spyOnObservers()
    const root = add(document.body, 'div')
    const paginator = createPaginator(root)
    expect(await countTold()).toBe(0)
    paginator.destroy()
    root.remove()
  })

  test('roots with an id share one observer, until the last is destroyed', async () => {
    const countTold = spyOnObservers()
    const roots = [0, 1, 2].map((i) => Object.assign(add(document.body, 'div'), { id: `p${i}` }))
    const [first, ...others] = roots.map((root) => createPaginator(root))
    expect(await countTold()).toBe(1)
    first.destroy()
    expect(await countTold()).toBe(1)
    for (const other of others) other.destroy()
    expect(await countTold()).toBe(0)
    for (const root of roots) root.remove()
  })
})

test('a control added later is updated, even if another paginator finds it first', async () => {
  const box = add(document.body, 'div')
  box.innerHTML = '<div id="a"><p></p><p></p></div><div id="b"><p></p><p></p></div>'
  const [a, b] = ['#a', '#b'].map((selector) => createPaginator(selector, { scrollDuration: 0 }))
  const counter = add(box, 'b')
  counter.setAttribute('data-paginator-current', 'b')
  a.next()
  await Promise.resolve()
  expect(counter.textContent).toBe('1')
  for (const each of [a, b]) each.destroy()
  box.remove()
})

test('paginators that start together each re-render their dots once, however many there are', async () => {
  const box = add(document.body, 'div')
  const ids = Array.from({ length: 10 }, (_, i) => `g${i}`)
  box.innerHTML = ids
    .map((id) => `<div id="${id}"><p></p></div><nav data-paginator-dots="${id}"></nav>`)
    .join('')
  const page = jest.fn(() => 'Page')
  const paginators = ids.map((id) => createPaginator(`#${id}`, { labels: { page } }))
  page.mockClear()
  await new Promise((resolve) => setTimeout(resolve))
  expect(page).toHaveBeenCalledTimes(ids.length)
  for (const each of paginators) each.destroy()
  box.remove()
})

test('a root that gets its id later finds the controls that refer to it', async () => {
  const box = add(document.body, 'div')
  box.innerHTML = '<div><p></p><p></p></div><b data-paginator-current="late"></b>'
  const paginator = createPaginator(box.firstChild)
  box.firstChild.id = 'late'
  await Promise.resolve()
  expect(box.textContent).toBe('1')
  paginator.destroy()
  box.remove()
})

test.each(['in a page', 'beside the root', 'deep in another part'])(
  'an open dialog %s stops a gesture',
  (where) => {
    const children = [0, 1, 2].map((key) => <section key={key} />)
    const { root, pages } = mount(FullPage, { children, numPages: undefined })
    const other = add(document.body, 'div')
    notch(root)
    const parents = { in: root.firstChild, beside: root.parentNode, deep: add(other, 'div') }
    const dialog = add(parents[where.split(' ')[0]], 'div')
    dialog.setAttribute('aria-modal', 'true')
    dialog.getClientRects = () => [{}]
    notch(root)
    expect(pages()).toEqual([1])
    other.remove()
  },
)
