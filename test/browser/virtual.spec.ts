import { sequence, swipe } from '../support/devices'
import { expect, SWIPE, test } from './fixture'

const renderPage = {
  code: '(index) => ((window.rendered ??= []).push(index), h("div", { id: `v${index}` }, index))',
}
const feed = (props = {}) => ['VirtualFullPage', { id: 'p', numPages: 1e6, renderPage, ...props }]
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
    const props = {
      id: 'c',
      numPages: 1e6,
      initialPage: 777777,
      renderPage,
      itemsPerPage: 3,
      gap: 15,
      dir: 'rtl',
      style: { width: 600, height: 200 },
    }
    await ui.show(['PaginatorProvider', null, ['VirtualCarousel', props], ['Dots', { id: 'dots' }]])
    await ui.drag([100, 100], [230, 0])
    await ui.expectAt('c', 777778, 'v777778', 'right')
    expect(
      await ui.run('[$("dots").children.length, $("v777778").ariaLabel, api("c").visibleItems]'),
    ).toEqual([9, '777779 of 1000000', [777778, 777779, 777780]])
  })
})

test.describe('touch', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })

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
