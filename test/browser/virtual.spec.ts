import { notches, sequence, sideways, swipe } from '../support/devices'
import { expect, expectNear, SWIPE, test } from './fixture'

const renderPage = {
  code: '(index) => ((window.rendered ??= []).push(index), h("div", { id: `v${index}` }, index))',
}
const feed = (props = {}) => ['VirtualFullPage', { id: 'p', numPages: 1e6, renderPage, ...props }]
const gallery = (props) => [
  'VirtualCarousel',
  {
    id: 'c',
    numPages: 1e6,
    initialPage: 5000,
    renderPage,
    style: { width: 600, height: 200 },
    ...props,
  },
]
/** The fractional index of the item at a gallery's left edge. */
const placeOf = (ui) =>
  ui.run(() => {
    const { page } = window.api('c')
    const { left, width } = window.boxIn('c', `v${page}`)
    return page - left / width
  })
const mounted = (ui) => ui.run('[...$("p").children].map(({ id }) => +id.slice(1))')

test.describe('@firefox', () => {
  test('a million pages work by wheel and keys from anywhere, with five mounted', async ({
    ui,
  }) => {
    await ui.show(feed({ initialPage: 654321 }))
    await ui.expectAt('p', 654321, 'v654321')
    await ui.roll(sequence(swipe({ coast: 300 }), 70, SWIPE.down))
    await ui.key('PageUp')
    await ui.expectAt('p', 654322, 'v654322')
    expect(await mounted(ui)).toEqual([654320, 654321, 654322, 654323, 654324])
    await ui.key('End')
    await ui.expectAt('p', 999999, 'v999999')
    await ui.key('Home')
    await ui.expectAt('p', 0, 'v0')
    expect(await ui.pages()).toEqual([654322, 654323, 654322, 999999, 0])
  })

  test('a far jump renders no page in between, and is there in the next frame', async ({ ui }) => {
    await ui.show(feed({ overscan: 1 }))
    await ui.run('rendered.length = 0, api("p").goTo("middle"), frame().then(frame)')
    await ui.expectAt('p', 499999, 'v499999')
    expect([...new Set(await ui.run('rendered'))]).toEqual([499998, 499999, 500000])
  })

  test('a long run of turns never loses its place', async ({ ui }) => {
    await ui.show(feed({ initialPage: 5000 }))
    await ui.run(async () => {
      for (let i = 0; i < 130; i++) window.api('p').prev(await window.frame())
    })
    await ui.rest()
    await ui.expectAt('p', 4870, 'v4870')
  })

  test('onNearEnd asks once for each length, and the list may grow', async ({ ui }) => {
    const onNearEnd = { code: '(page) => (window.asked ??= []).push(page)' }
    await ui.show(feed({ numPages: 6, initialPage: 1, onNearEnd }))
    await ui.key('PageDown', 'End')
    await ui.render(feed({ numPages: 10, onNearEnd }))
    await ui.key('PageDown')
    await ui.expectAt('p', 6, 'v6')
    expect(await ui.run('asked')).toEqual([2, 6])
  })

  test('a gallery drags, right to left, and its dots stay few', async ({ ui }) => {
    const scene = gallery({ initialPage: 777777, itemsPerPage: 3, gap: 15, dir: 'rtl' })
    await ui.show(['PaginatorProvider', null, scene, ['Dots', { id: 'dots' }]])
    await ui.drag([100, 100], [230, 0])
    await ui.expectAt('c', 777778, 'v777778', 'right')
    expect(
      await ui.run('[$("dots").children.length, $("v777778").ariaLabel, api("c").visibleItems]'),
    ).toEqual([9, '777779 of 1000000', [777778, 777779, 777780]])
  })

  test('the last page of a gallery reaches its alignment point', async ({ ui }) => {
    await ui.show(gallery({ itemsPerPage: 2.5, gap: 10, align: 'end', scrollPadding: 40 }))
    await ui.run('api("c").goTo("last")')
    await ui.rest()
    expectNear((await ui.box('c', 'v999999')).right, 40)
  })

  test('a long drag brings the mounted pages along, both ways', async ({ ui }) => {
    await ui.show(gallery({ itemsPerPage: 6 }))
    await ui.drag([550, 100], [-500, 0], { steps: 25, release: false })
    expectNear(await placeOf(ui), 5005, 0.3)
    await ui.mouse.up()
    await ui.rest()
    await ui.drag([50, 100], [500, 0], { steps: 25 })
    await ui.expectAt('c', 5000, 'v5000')
  })

  test('a free gallery starts on its page, and scrolls to where the wheel took it', async ({
    ui,
  }) => {
    await ui.show(gallery({ snap: false, itemsPerPage: 3 }))
    await ui.expectAt('c', 5000, 'v5000')
    await ui.roll(sideways(notches(10, 60)))
    const place = await placeOf(ui)
    expect(place).toBeGreaterThan(5003)
    expectNear(await ui.run('api("c").page'), place, 0.51)
  })

  for (const step of [7, -7])
    test(`a free gallery scrolled in steps of ${step} items keeps its position beyond the initial scroll range`, async ({
      ui,
    }) => {
      await ui.show(gallery({ snap: false, itemsPerPage: 3 }))
      await ui.run(async (by) => {
        for (let i = 0; i < 30; i++) {
          const { page } = window.api('c')
          window.$('c').scrollLeft += by * 200
          while (window.api('c').page === page) await window.frame()
        }
      }, step)
      await ui.rest()
      expectNear(await placeOf(ui), 5000 + step * 30, 0.05)
    })

  test('a marquee continues beyond the initial scroll range, item after item', async ({ ui }) => {
    const style = { width: 600, height: 200, margin: 100 }
    await ui.show(gallery({ itemsPerPage: 6, overscan: 8, autoplay: { speed: 3000 }, style }))
    await expect.poll(() => ui.run('api("c").page'), { timeout: 15000 }).toBeGreaterThan(5120)
    const pages = await ui.pages('c')
    const steps = pages.map((page, i) => page - (pages[i - 1] ?? 5000))
    // When the scroll range shifts, one frame may repeat, which is half an item here.
    expect(steps.filter((step) => step < -1 || step > 20)).toEqual([])
  })

  for (const [name, odd] of [
    ['nothing', 'null'],
    ['text', '"text"'],
    ['a fragment', 'h(React.Fragment, null, h("h1"), h("p"))'],
    ['a component with no element', 'h(() => null)'],
    ['a component with two', 'h(() => [h("h1", { key: 1 }), h("p", { key: 2 })])'],
  ])
    test(`a page that renders ${name} is still one page`, async ({ ui }) => {
      const code = `(index) => index === 13 ? ${odd} : h("div", { id: "v" + index }, index)`
      await ui.show(feed({ initialPage: 10, renderPage: { code } }))
      await ui.key('PageDown', 'PageDown', 'PageDown', 'PageDown')
      await ui.expectAt('p', 14, 'v14')
      expect([await ui.pages(), (await ui.box('p', 'v14')).height]).toEqual([[11, 12, 13, 14], 600])
    })

  test('an invalid renderPage or overscan is reported, and the feed keeps its page', async ({
    ui,
  }) => {
    await ui.show(feed({ initialPage: 10, renderPage: 'post', overscan: -1 }))
    expect(await ui.run('warnings')).toEqual([
      expect.stringContaining('`renderPage`'),
      expect.stringContaining('`overscan`'),
    ])
    await ui.render(feed())
    await ui.expectAt('p', 10, 'v10')
  })
})

test.describe('touch', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })

  test('a swipe so hard that it overshoots is still one page', async ({ ui }) => {
    await ui.show(feed({ initialPage: 900000 }))
    await ui.touch([300, 580], [0, -550], { duration: 60 })
    await ui.rest()
    expect(await ui.pages()).toEqual([900001])
  })

  test('swipes in quick succession each turn a page', async ({ ui }) => {
    await ui.show(feed({ initialPage: 900000 }))
    for (let i = 0; i < 5; i++) {
      await ui.touch([300, 550], [0, -450])
      await ui.page.waitForTimeout(150)
    }
    await ui.rest()
    await ui.expectAt('p', 900005, 'v900005')
  })
})
