import { FullPage } from '../../index'
import { createQuery } from '../../src/util/query'
import { mount, notch } from './helpers'

const add = (parent, tag) => parent.appendChild(document.createElement(tag))

describe.each([
  ['at once', () => undefined],
  ['later', () => new Promise((resolve) => setTimeout(resolve))],
])('a query that is asked again %s', (_, pause) => {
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

test('a dialog that comes after the first gesture stops the next', () => {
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
