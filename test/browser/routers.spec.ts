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
  test('history entries pushed by other code do not change the page', async ({ ui }) => {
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

test.describe('an adapter @firefox', () => {
  const pager = (hash) =>
    `h(lib.FullPage, { id: 'p', hash: ${hash}, apiRef: (api) => (apis.p = api) },
      h('nav', { style: { position: 'fixed' } }, links),
      ['home', 'about', 'größe'].map((id) => h('section', { key: id, id })))`
  const urlOf = (ui) => ui.run('decodeURI(location.href.slice(location.origin.length))')
  async function back(ui) {
    await ui.run('history.back()')
    await sleep(200)
    await ui.rest()
  }

  test('for TanStack Router keeps the place through a link and Back', async ({ ui }) => {
    await ui.app(
      `() => {
        const { createRootRoute, createRoute, createRouter, Link, RouterProvider, useRouter } = TanStack
        const links = [h(Link, { key: 0, id: 'away', to: '/away' }, 'away'), h(Link, { key: 1, id: 'ask', to: '.', hash: 'about' }, 'about')]
        const root = createRootRoute()
        const route = (path, component) => createRoute({ getParentRoute: () => root, path, component })
        window.router ??= createRouter({ routeTree: root.addChildren([route('/recipes', () => ${pager('tanStack(useRouter())')}), route('/away', () => 'away')]) })
        return h(RouterProvider, { router })
      }`,
      'recipes?a=1',
    )
    await ui.rest()
    await ui.key('PageDown', 'PageDown')
    expect(await ui.run('[location.search, router.state.location.hash]')).toEqual(['?a=1', 'größe'])
    await ui.click('#away')
    await back(ui)
    await ui.expectAt('p', 2, 'größe')
    await ui.click('#ask')
    await ui.expectAt('p', 1, 'about')
  })

  test('for TanStack Router keeps a basepath, a locale and a trailing slash', async ({ ui }) => {
    await ui.app(
      `() => {
        const { createRootRoute, createRoute, createRouter, RouterProvider, useRouter } = TanStack
        if (!window.router) history.replaceState(null, '', '/base/de/tour/?a=1#about')
        const links = null
        const root = createRootRoute()
        const tour = createRoute({ getParentRoute: () => root, path: '/$lang/tour', component: () => ${pager('tanStack(useRouter())')} })
        window.router ??= createRouter({ basepath: '/base', trailingSlash: 'always', routeTree: root.addChildren([tour]) })
        return h(RouterProvider, { router })
      }`,
      'recipes',
    )
    await ui.rest()
    await ui.expectAt('p', 1, 'about')
    await ui.key('PageDown')
    expect(await urlOf(ui)).toBe('/base/de/tour/?a=1#größe')
  })

  for (const [basename, pattern, start, last, home] of [
    ['/base', '/:section?', '/base/about/', '/base/größe', '/base'],
    ['/base/', '/:lang/:section?', '/base/de/about', '/base/de/größe', '/base/de'],
  ])
    test(`for paths keeps the basename ${basename} and the query, in ${pattern}`, async ({
      ui,
    }) => {
      await ui.app(
        `() => {
          if (!window.router) history.replaceState(null, '', '${start}?a=1')
          const links = null
          const Component = () => ${pager(`sectionPaths(router, '${pattern}')`)}
          window.router ??= Router.createBrowserRouter([{ path: '${pattern}', Component }], { basename: '${basename}' })
          return h(Router.RouterProvider, { router })
        }`,
        'recipes',
      )
      await ui.expectAt('p', 1, 'about')
      await ui.key('PageDown')
      expect(await urlOf(ui)).toBe(`${last}?a=1`)
      await ui.key('Home')
      expect(await urlOf(ui)).toBe(`${home}?a=1`)
      await back(ui)
      await ui.expectAt('p', 2, 'größe')
    })

  test('gives each section a path', async ({ ui }) => {
    await ui.app(
      `() => {
        if (!window.router) history.replaceState(null, '', '/about')
        const links = h(Router.Link, { id: 'start', to: '/' }, 'home')
        window.router ??= Router.createBrowserRouter([{ path: '/:section?', Component: () => ${pager('sectionPaths(router)')} }])
        return h(Router.RouterProvider, { router })
      }`,
      'recipes',
    )
    await ui.expectAt('p', 1, 'about')
    await ui.key('PageDown')
    expect(await ui.run('decodeURI(location.pathname + location.hash)')).toBe('/größe')
    await ui.click('#start')
    await ui.expectAt('p', 0, 'home')
    await back(ui)
    await ui.expectAt('p', 2, 'größe')
  })
})

test("a slow router's late update does not revert the page, and a router that throws does not block paging @both", async ({
  ui,
  adapter,
}) => {
  const code = `window.slow = {
    id: 's1',
    read: () => slow.id,
    write: (id) => id === 's0' ? slow.missing() : setTimeout(() => slow.go(id), 500),
    go: (id) => ((slow.id = id), slow.listener()),
    subscribe: (listener) => ((slow.listener = listener), () => {}),
  }`
  await ui.show(fullPage(adapter === 'react' ? { hash: { code } } : {}))
  if (adapter === 'element') await ui.run(`void ($("p").hash = ${code})`)
  await ui.expectAt('p', 1, 's1')
  await ui.run('api("p").next(), frame().then(() => api("p").next())')
  await expect.poll(() => ui.run('slow.id')).toBe('s3')
  await ui.run('slow.go("s2")')
  await ui.rest()
  await ui.key('Home')
  expect([await ui.pages(), await ui.run('[location.hash, api("p").pageId]')]).toEqual([
    [1, 2, 3, 2, 0],
    ['', 's0'],
  ])
})
