import { expect, fullPage, sleep, test } from './fixture'

test.describe('React Router @firefox', () => {
  const show = (ui, hash, blocks = false) =>
    ui.app(
      `() => {
      function Site() {
        Router.useBlocker(${blocks})
        const link = (id, to) => h(Router.Link, { id, to, key: id }, id)
        return [
          h('nav', { key: 0, style: { position: 'fixed', zIndex: 1 } }, link('contact', '#s2'), link('up', '#top'), link('home', '/site'), link('filter', '?a=1')),
          h(lib.FullPage, { key: 1, id: 'p', hash: '${hash}', apiRef: (api) => (apis.p = api) }, [0, 1, 2, 3].map((i) => h('section', { key: i, id: 's' + i }))),
        ]
      }
      window.router ??= Router.createBrowserRouter([{ path: '*', Component: Site }])
      return h(Router.RouterProvider, { router })
    }`,
      'site',
    )

  test('its links turn pages, again after paging away, and to the start', async ({ ui }) => {
    await show(ui, 'replace')
    for (const [link, page] of [
      ['contact', 2],
      ['contact', 2],
      ['up', 0],
      ['home', 0],
    ]) {
      await ui.click(`#${link}`)
      await ui.expectAt('p', page, `s${page}`)
      await ui.key('PageDown')
    }
    await ui.click('#filter')
    await ui.expectAt('p', 1, 's1')
    await ui.run('router.navigate("#s3")')
    await ui.rest()
    await ui.expectAt('p', 3, 's3')
  })

  test('with a blocker, Back turns a page and reloads nothing', async ({ ui }) => {
    await show(ui, 'push', true)
    await ui.run('window.isSameDocument = true')
    await ui.key('PageDown', 'PageDown')
    for (const page of [1, 0]) {
      await ui.run('history.back()')
      await sleep(200)
      await ui.rest()
      await ui.expectAt('p', page, `s${page}`)
    }
    expect(await ui.run('window.isSameDocument')).toBe(true)
  })
})

test.describe('@both @firefox', () => {
  test('entries that others pushed move nothing', async ({ ui }) => {
    await ui.show(fullPage({ hash: 'push' }))
    await ui.key('PageDown')
    for (const step of [
      'history.pushState({ modal: 1 }, "", location.pathname)',
      'history.back()',
      'history.forward()',
    ]) {
      await ui.run(step)
      await ui.rest()
    }
    expect(await ui.pages()).toEqual([1])
  })

  test("a hash router's path is never overwritten", async ({ ui }) => {
    await ui.show(fullPage({ hash: 'replace' }), '#/about')
    await ui.key('PageDown')
    expect(await ui.run('[location.hash, api("p").page]')).toEqual(['#/about', 1])
  })

  test('a write that the browser refuses is made later', async ({ ui }) => {
    await ui.show(fullPage({ hash: 'replace' }))
    await ui.run(
      'history.replaceState = () => { throw new DOMException("Too many", "SecurityError") }, 0',
    )
    await ui.key('PageDown', 'PageDown')
    await ui.run('delete history.replaceState')
    await expect.poll(() => ui.run('location.hash')).toBe('#s2')
  })
})
