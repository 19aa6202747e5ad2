// The page state with a slow parent, and with a list that changes during a turn.
import { notches, sideways } from '../support/devices'
import { carousel, expect, expectNear, fullPage, items, sections, sleep, test } from './fixture'

/** A controlled gallery of `ids`, whose parent answers after `delay` ms. */
const showGallery = (ui, { delay = 0, page = 3, isVirtual = false, props = '' } = {}) =>
  ui.app(`() => {
    const [ids, setIds] = React.useState(() => Array.from({ length: 8 }, (_, i) => 'i' + i))
    const [page, setPage] = React.useState(${page})
    Object.assign(window, { setIds, setPage })
    window.Gallery ??= ${isVirtual} ? lib.withVirtualPages(lib.Carousel) : lib.Carousel
    const item = (id) => h('div', { id, key: id }, id)
    const list = ${isVirtual}
      ? { numPages: ids.length, getKey: (i) => ids[i], renderPage: (i) => item(ids[i]) }
      : { children: ids.map(item) }
    return h(Gallery, {
      id: 'c', page, ...list, style: { width: 600, height: 300 }, apiRef: (api) => void (apis.c = api), ${props}
      onPaginate(next, _, { source }) {
        log.push({ id: 'c', page: next, source })
        if (${delay}) setTimeout(setPage, ${delay}, next)
        else setPage(next)
        const { onTurn } = window
        window.onTurn = null
        onTurn?.()
      },
    })
  }`)

async function settle(ui) {
  await sleep(900)
  await ui.rest()
}
const turnBackAndForth = (ui) =>
  ui.run(async () => {
    for (const name of ['next', 'prev', 'next']) {
      window.api('c')[name]()
      await new Promise((resolve) => setTimeout(resolve, 70))
    }
  })

test.describe('a slow parent', () => {
  test('next, prev and next rest on the next page', async ({ ui }) => {
    await showGallery(ui, { delay: 400 })
    await turnBackAndForth(ui)
    await settle(ui)
    await ui.expectAt('c', 4, 'i4')
    expect(await ui.pages('c')).toEqual([4, 2, 4])
  })

  test('two page changes made by the parent are reported once each', async ({ ui }) => {
    await showGallery(ui, { delay: 400 })
    await ui.run('setPage(6), void setTimeout(setPage, 70, 1)')
    await settle(ui)
    await ui.expectAt('c', 1, 'i1')
    expect(await ui.pages('c')).toEqual([6, 1])
  })

  test('a store that writes each event back to the element comes to rest', async ({ ui }) => {
    await ui.show(null)
    await ui.run((scene) => window.render(scene, 'element'), carousel({ initialPage: 3 }))
    await ui.run(
      '$("c").on("paginate", ({ page }) => setTimeout(() => ($("c").page = page), 400)), 0',
    )
    await turnBackAndForth(ui)
    await sleep(1000)
    await settle(ui)
    await ui.expectAt('c', 4, 'i4')
    expect(await ui.pages('c')).toEqual([4, 3, 4, 3, 4])
  })

  for (const page of [3, 6])
    test(`the last item is removed after a drag from page ${page}`, async ({ ui }) => {
      await showGallery(ui, { delay: 400, page })
      await ui.run(
        'void (window.onTurn = () => setTimeout(setIds, 100, (ids) => ids.slice(0, -1)))',
      )
      await ui.drag([500, 150], [-400, 0])
      await settle(ui)
      const last = Math.min(page + 1, 6)
      await ui.expectAt('c', last, `i${last}`)
      expect(await ui.run('api("c").isScrolling')).toBe(false)
    })
})

for (const isVirtual of [false, true])
  for (const delay of [0, 400])
    test.describe(`a list that onPaginate changes; virtual: ${isVirtual}, delay: ${delay}`, () => {
      test('prepending five items keeps the destination item in view', async ({ ui }) => {
        await showGallery(ui, { delay, page: 1, isVirtual })
        await ui.run('onTurn = () => setIds((ids) => [..."abcde", ...ids]), api("c").prev()')
        await settle(ui)
        await ui.expectAt('c', 5, 'i0')
        expect(await ui.pages('c')).toEqual([0, 5])
      })

      for (const page of [0, 2])
        test(`dropping the first item and appending one still advances, from page ${page}`, async ({
          ui,
        }) => {
          await showGallery(ui, { delay, page, isVirtual })
          for (const turn of [1, 2]) {
            await ui.run(
              `onTurn = () => setIds((ids) => [...ids.slice(1), 'n${turn}']), api('c').next()`,
            )
            await settle(ui)
            await ui.expectAt('c', page, `i${page + turn}`)
          }
        })
    })

test('goTo wins over a wheel scroll in a free virtual gallery', async ({ ui }) => {
  const renderPage = { code: '(index) => h("div", { id: `v${index}` }, index)' }
  await ui.show(carousel({ numPages: 100, snap: false, renderPage }, [], 'VirtualCarousel'))
  await ui.run('$("c").addEventListener("scroll", () => api("c").goTo(20), { once: true })')
  await ui.roll(sideways(notches(1, 0, { size: 300 })))
  await ui.expectAt('c', 20, 'v20')
})

test('a resize is measured while a transition is suspended', async ({ ui }) => {
  await ui.app(`() => {
    const [page, setPage] = React.useState(1)
    const Page = () => (page > 1 ? React.use((window.never ??= new Promise(() => {}))) : null)
    const props = { id: 'p', page, onPaginate: setPage, apiRef: (api) => void (apis.p = api) }
    const pages = [0, 1, 2].map((i) => h('section', { id: 's' + i, key: i }, h(Page)))
    return h(React.Suspense, null, h(lib.FullPage, props, pages))
  }`)
  await ui.run('React.startTransition(() => api("p").next())')
  await ui.resize({ width: 800, height: 400 })
  await ui.rest()
  await ui.expectAt('p', 1, 's1')
})

test.describe('the URL names the page that shows', () => {
  test('after its section is removed @both', async ({ ui }) => {
    await ui.show(fullPage({ hash: 'push' }), '#s1')
    const entries = await ui.run('history.length')
    await ui.render(fullPage({ hash: 'push' }, sections(4).toSpliced(1, 1)))
    await ui.rest()
    expect(await ui.run('[location.hash, history.length]')).toEqual(['#s2', entries])
  })

  test('after the parent has refused a link', async ({ ui }) => {
    await ui.show(fullPage({ hash: true, page: 1 }), '#s1')
    await ui.run('void (location.hash = "s3")')
    await settle(ui)
    await ui.expectAt('p', 1, 's1')
    expect(await ui.run('location.hash')).toBe('#s1')
  })
})

test('goTo on the element counts an item that has just been added', async ({ ui }) => {
  await ui.show(null)
  await ui.run((scene) => window.render(scene, 'element'), carousel({}, items('i', 3)))
  await ui.run('$("c").insertAdjacentHTML("beforeend", "<div id=new></div>"), $("c").goTo(3)')
  await ui.rest()
  expectNear((await ui.box('c', 'new')).left, 0)
})
