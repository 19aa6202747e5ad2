// A page turn does the same work with many pages as with few. `npm run bench -- scale` times it.
import { expect, fullPage, items, SWIPE, test } from './fixture'

test('a turn does not search the document @both', async ({ ui }) => {
  await ui.show(fullPage())
  await ui.roll(SWIPE.down)
  await ui.run(() => {
    window.searches = []
    document.querySelectorAll = (selector) => {
      // Ignore the query that `ui.rest()` makes while it waits for scrolling to stop.
      if (selector !== '[id],html') window.searches.push(selector)
      return Document.prototype.querySelectorAll.call(document, selector)
    }
  })
  await ui.roll(SWIPE.down)
  await ui.expectAt('p', 2, 's2')
  expect(await ui.run('searches')).toEqual([])
})

test('React does not go through the children for a turn', async ({ ui }) => {
  await ui.app(`(() => {
    const pages = Array.from({ length: 9 }, (_, key) => h('section', { key }))
    const counted = new Proxy(pages, { get: (list, key) => (window.reads++, list[key]) })
    return () => h(lib.FullPage, { id: 'p', children: counted, apiRef: (api) => void (apis.p = api) })
  })()`)
  await ui.run('reads = 0; api("p").next()')
  await ui.rest()
  expect(await ui.run('[api("p").page, reads]')).toEqual([1, 0])
})

test.describe('touch', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })

  test('a hard swipe is one page, and writes only to the pages within its reach', async ({
    ui,
  }) => {
    await ui.show(fullPage({ initialPage: 300 }, items('s', 600)))
    await ui.run(() => {
      window.written = new Set()
      const note = (records) => records.forEach(({ target }) => window.written.add(target))
      new MutationObserver(note).observe(window.$('p'), { attributes: true, subtree: true })
    })
    await ui.touch([400, 550], [0, -500], { duration: 60 })
    await ui.rest()
    await ui.expectAt('p', 301, 's301')
    expect(await ui.run('written.size')).toBeLessThan(150)
  })
})
