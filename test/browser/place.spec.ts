import {
  carousel,
  css,
  expect,
  expectNear,
  fingerOf,
  fullPage,
  items,
  sections,
  sleep,
  test,
} from './fixture'

const leftOf = async (ui, id) => (await ui.box('c', id)).left
async function call(ui, code) {
  await ui.run(`void api("c").${code}`)
  await ui.rest()
}

test.describe("the visitor's scroll position is preserved @both @firefox", () => {
  for (const [step, first] of [
    ['next()', 'i8'],
    ['prev()', 'i4'],
  ])
    test(`as cards load after the last page, and ${step} leaves none out`, async ({ ui }) => {
      const shelf = (count) => carousel({ itemsPerPage: 4, gap: 8 }, items('i', count))
      await ui.show(shelf(10))
      await call(ui, 'goTo("last")')
      for (const count of [20, 30]) {
        await ui.render(shelf(count))
        await ui.rest()
        expectNear(await leftOf(ui, 'i6'), 0)
      }
      await call(ui, step)
      expectNear(await leftOf(ui, first), 0)
    })

  for (const loop of [false, true])
    test(`as one card is inserted before a page of three; loop: ${loop}`, async ({ ui }) => {
      const shelf = (more) => carousel({ itemsPerPage: 3, loop }, [...more, ...items('i', 11)])
      await ui.show(shelf([]))
      await call(ui, 'next()')
      await ui.render(shelf(items('new', 1)))
      await ui.rest()
      expectNear(await leftOf(ui, 'i3'), 0)
      await call(ui, 'next()')
      expectNear(await leftOf(ui, 'i5'), 0)
    })

  test('as a phone is rotated and rotated back', async ({ ui }) => {
    const rule = css('@media (min-width: 700px) { #c { --snappy-items-per-page: 4 } }')
    await ui.show(['div', null, rule, ['Carousel', { id: 'c' }, ...items('i', 10)]])
    await ui.resize({ width: 500, height: 600 })
    await ui.rest()
    await call(ui, 'goTo(6)')
    for (const [width, page, item] of [
      [800, 1, 'i4'],
      [500, 6, 'i6'],
    ]) {
      await ui.resize({ width, height: 600 })
      await ui.rest()
      await ui.expectAt('c', page, item)
    }
  })

  for (const [how, loop] of [
    ['dir = "rtl"', false],
    ['dir = "rtl"', true],
  ])
    test(`as the document gets ${how}; loop: ${loop}`, async ({ ui }) => {
      await ui.show(carousel({ initialPage: 1, itemsPerPage: 2, loop }))
      await ui.run(`document.documentElement.${how}`)
      await ui.rest()
      await ui.expectAt('c', 1, 'i2', 'right')
      await call(ui, 'next()')
      await ui.expectAt('c', 2, 'i4', 'right')
    })

  test('as a dialog gives the focus back to a slide that has been left', async ({ ui }) => {
    const slides = [0, 1, 2].map((i) => [
      'div',
      { id: `i${i}` },
      ['button', { id: `b${i}` }, 'zoom'],
    ])
    await ui.show([
      'div',
      null,
      carousel({}, slides),
      ['dialog', { id: 'box' }, ['button', null, 'x']],
    ])
    await ui.key('Tab', 'Tab')
    await ui.run('$("box").showModal()')
    await call(ui, 'goTo(2)')
    await ui.key('Escape')
    await ui.expectAt('c', 2, 'i2')
    expect([await ui.pages('c'), await ui.run('document.activeElement.id')]).toEqual([[2], 'i2'])
  })

  test('as the mouse selects text down to the edge', async ({ ui }) => {
    const text = (i) => ['section', { id: `s${i}` }, 'some words '.repeat(200)]
    await ui.show(fullPage({ style: { height: 500 } }, [0, 1, 2].map(text)))
    await ui.drag([20, 10], [200, 560], { hold: 1200 })
    await ui.expectAt('p', 0, 's0')
    expect([await ui.pages(), await ui.run('getSelection().type')]).toEqual([[], 'Range'])
  })
})

/** A feed of the posts in `ids`. With `byId`, the parent derives the page from the post. */
const feed = (ui, byId) =>
  ui.app(`() => {
    const [ids, setIds] = React.useState(() => Array.from({ length: 20 }, (_, i) => 's' + i))
    const [id, setId] = React.useState('s0')
    window.prepend = (count) => setIds((old) => [...Array.from({ length: count }, (_, i) => 'n' + (old.length + i)), ...old])
    window.Feed ??= lib.withVirtualPages(lib.FullPage)
    return h(Feed, {
      id: 'p', numPages: ids.length, getKey: (i) => ids[i], renderPage: (i) => h('section', { id: ids[i] }, ids[i]),
      page: ${byId} ? ids.indexOf(id) : undefined, apiRef: (api) => (apis.p = api),
      onPaginate: (page, _, { source }) => { log.push([page, source]); setId(ids[page]); window.onTurn?.() },
      onScrollStart: () => motions.push('start'), onNearStart: (page) => (window.asked ??= []).push(page),
    })
  }`)

test.describe('a feed with getKey @firefox', () => {
  for (const byId of [false, true])
    test(`keeps its post mounted and still; the parent tracks the post by id: ${byId}`, async ({
      ui,
    }) => {
      await feed(ui, byId)
      await ui.run('void (window.post = $("s0"))')
      for (const count of [3, 500]) {
        await ui.run(`prepend(${count})`)
        await ui.rest()
      }
      await ui.expectAt('p', 503, 's0')
      expect(await ui.run('[log, motions, post === $("s0"), asked]')).toEqual([
        [
          [3, 'layout'],
          [503, 'layout'],
        ],
        [],
        true,
        [0, 3],
      ])
    })

  test('turns to the right post if that turn prepends more posts', async ({ ui }) => {
    await feed(ui, false)
    await ui.run('void (window.onTurn = () => { window.onTurn = null; prepend(7) })')
    await ui.key('PageDown')
    await ui.expectAt('p', 8, 's1')
  })
})

test.describe('posts that are added during a touch', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })

  async function swipeAround(ui, arrive, page) {
    const finger = fingerOf(ui)
    await finger.down([300, 550])
    for (const y of [500, 450, 400]) await finger.move([300, y])
    await sleep(100)
    const { top } = await ui.box('p', 's0')
    await arrive()
    await sleep(100)
    expectNear((await ui.box('p', 's0')).top, top)
    for (const y of [300, 200, 100]) await finger.move([300, y])
    await finger.up()
    await ui.rest()
    await ui.expectAt('p', page, 's1')
  }

  test('do not move the current post, and the swipe ends on the next post @both', async ({
    ui,
  }) => {
    await ui.show(fullPage())
    await swipeAround(ui, () => ui.render(fullPage({}, [...items('n', 3), ...sections(4)])), 4)
  })

  test('do not disturb the swipe when five hundred are added to a feed', async ({ ui }) => {
    await feed(ui, false)
    await swipeAround(ui, () => ui.run('prepend(500)'), 501)
  })
})

test.describe('between two pages, the cards that show are the current ones', () => {
  const idsOf = (ui, test) =>
    ui.run(`[...$("c").children].filter((card) => ${test}).map(({ id }) => id).join()`)

  async function loadMore(ui, type, card, props = {}) {
    const shelf = (count) => [
      type,
      { id: 'c', itemsPerPage: 4, style: { width: 600, height: 200 }, ...props },
      ...Array.from({ length: count }, (_, i) => card(`i${i}`)),
    ]
    await ui.render(shelf(10))
    await call(ui, 'goTo("last")')
    await ui.render(shelf(20))
    await ui.rest()
  }

  test('for media and data-seen @both', async ({ ui }) => {
    await ui.show(null)
    await ui.click('html')
    const video = [
      'video',
      { src: '/snow.webm', width: 90, muted: true, loop: true, 'data-autoplay': '' },
    ]
    await loadMore(ui, 'MediaCarousel', (id) => ['div', { id, key: id }, video], { media: true })
    expect(await idsOf(ui, '!card.firstChild.paused')).toBe('i6,i7,i8,i9')
    expect(await idsOf(ui, 'card.matches("[data-seen]")')).toBe('i0,i1,i2,i3,i6,i7,i8,i9')
  })

  test('for usePage', async ({ ui }) => {
    await ui.show(null)
    const code = `function Card({ id }) {
      const { ref, isActive } = lib.usePage()
      return h('div', { id, ref, title: isActive ? 'active' : '' })
    }`
    await loadMore(ui, 'Carousel', (id) => [
      'div',
      { id, key: id, component: { code: `(${code})` } },
    ])
    expect(await idsOf(ui, 'card.title')).toBe('i6,i7,i8,i9')
  })
})
