// One touch turns at most one page, in Chromium's emulation of a phone.
import { checkRandomFlicks } from '../support/flicks.js'
import { notches, sideways } from '../support/devices'
import {
  block,
  carousel,
  css,
  expect,
  expectNear,
  fullPage,
  items,
  sections,
  sleep,
  SWIPE,
  test,
} from './fixture'

const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } }
test.use({ emulate: PHONE })
test.beforeEach(({ ui }) => ui.resize(PHONE.viewport))

const gallery = (props = {}, count = 12) =>
  carousel({ ...props, style: { width: '100%', height: 500, ...props.style } }, items('i', count))
const tall = (id) => ['section', { id }, block(1700)]
const ignored = ['div', { 'data-paginator-ignore': '', style: { height: 650 } }, 'map']
const HARD = { duration: 45 }

async function flick(ui, from, by, options = HARD) {
  await ui.touch(from, by, options)
  await ui.rest()
}

test.describe('the browser cannot fling the root @both', () => {
  test('a flick while the document still moves turns one slide', async ({ ui }) => {
    await ui.show(['div', null, gallery({ style: { height: 6000 } })])
    await ui.touch([200, 600], [0, -400], HARD)
    await sleep(200)
    await flick(ui, [360, 300], [-330, 0])
    expect(await ui.pages('c')).toEqual([1])
    await ui.expectAt('c', 1, 'i1')
  })

  test('a flick while its section still moves turns one slide, and does not navigate back', async ({
    ui,
  }) => {
    const slides = gallery({ initialPage: 5, style: { height: 6000 } })
    await ui.show(fullPage({ initialPage: 1 }, [...sections(1), ['section', null, slides]]))
    await ui.touch([200, 600], [0, -400], HARD)
    await sleep(150)
    await flick(ui, [45, 300], [311, -137], { duration: 100 })
    await ui.expectAt('c', 4, 'i4')
  })

  test('a diagonal flick turns at most one section', async ({ ui }) => {
    await ui.show(fullPage({}, sections(9)))
    await flick(ui, [360, 600], [-320, -300])
    const page = await ui.run('api("p").page')
    expect(page).toBeLessThanOrEqual(1)
    await ui.expectAt('p', page, `s${page}`)
  })

  for (const gap of [60, 150, 300])
    test(`two flicks ${gap} ms apart in a tall section reach the next at most`, async ({ ui }) => {
      await ui.show(fullPage({}, [tall('tall'), ...sections(9)]))
      await ui.touch([200, 650], [0, -550], HARD)
      await sleep(gap)
      await flick(ui, [200, 650], [0, -550])
      expect(await ui.run('$("p").scrollTop')).toBeLessThanOrEqual(700)
    })

  test('a flick on ignored content turns nothing, without overscroll-behavior', async ({ ui }) => {
    const safari = css('* { overscroll-behavior: auto !important }')
    await ui.show(['div', null, safari, fullPage({}, [['section', null, ignored], ...sections(9)])])
    await flick(ui, [200, 600], [0, -500])
    expect(await ui.run('[log, $("p").scrollTop]')).toEqual([[], 0])
  })

  const frame = ['iframe', { src: '/blank', style: { width: 380, height: 680, border: 0 } }]

  test('a script still scrolls away from an iframe by several sections', async ({ ui }) => {
    await ui.show(fullPage({}, [['section', null, frame], ...sections(9)]))
    await ui.run('$("s4").scrollIntoView()')
    await ui.rest()
    await ui.expectAt('p', 5, 's4')
  })

  test('a flick on an iframe turns one section', async ({ ui }) => {
    await ui.show(fullPage({}, [['section', null, frame], ...sections(9)]))
    await ui.rest()
    await flick(ui, [200, 600], [0, -500])
    await sleep(600)
    expect(await ui.run('log')).toEqual([{ id: 'p', page: 1, source: 'scroll' }])
    await ui.expectAt('p', 1, 's0')
  })

  test('a fixed viewport width is not taken for a pinch', async ({ ui }) => {
    await ui.show(fullPage({}, sections(9)))
    await ui.run('document.querySelector("meta[name=viewport]").content = "width=375"')
    await ui.rest()
    expect(await ui.run('visualViewport.scale')).toBeGreaterThan(1.02)
    await flick(ui, [200, 600], [0, -500])
    await ui.expectAt('p', 1, 's1')
  })
})

test.describe('what the browser still does @both', () => {
  test('only the first section lets overscroll chain to the document', async ({ ui }) => {
    await ui.show(fullPage({}, sections(3)))
    const overscroll = []
    for (const page of [0, 1, 2]) {
      await ui.run(`api("p").goTo(${page})`)
      await ui.rest()
      overscroll.push(await ui.run('getComputedStyle($("p")).overscrollBehaviorY'))
    }
    expect(overscroll).toEqual(['auto', 'contain', 'contain'])
  })

  test('a flick on the last section scrolls on to a footer', async ({ ui }) => {
    await ui.show(['div', null, fullPage({ initialPage: 2 }, sections(3)), block(900)])
    await flick(ui, [200, 600], [0, -300])
    expect(await ui.run('scrollY')).toBeGreaterThan(200)
  })

  test('scrollIntoView and the focus reach another section', async ({ ui }) => {
    await ui.show(fullPage({}, [...sections(3), ['section', null, ['input', { id: 'field' }]]]))
    await ui.run('$("s2").scrollIntoView()')
    await ui.rest()
    await ui.run('$("field").focus()')
    await ui.rest()
    expect(await ui.pages()).toEqual([2, 3])
  })

  test('the root scrolls natively again for a mouse, or with swipe={false}', async ({ ui }) => {
    const overflow = () => ui.run('getComputedStyle($("p")).overflowY')
    await ui.show(fullPage())
    expect(await overflow()).toBe('hidden')
    await ui.mouse.move(100, 100)
    await expect.poll(overflow).toBe('auto')
    await flick(ui, [200, 600], [0, -300])
    expect(await overflow()).toBe('hidden')
    await ui.render(fullPage({ swipe: false }))
    expect(await overflow()).toBe('auto')
  })
})

test.describe('a page that is zoomed in @both', () => {
  const zoom = (ui) => ui.cdp.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 })

  test('a flick pans to the edge of the section, and the next one turns it', async ({ ui }) => {
    await ui.show(fullPage({ initialPage: 1 }, sections(9)))
    await zoom(ui)
    await flick(ui, [100, 330], [0, -300])
    expectNear(await ui.run('visualViewport.offsetTop'), 350)
    await ui.expectAt('p', 1, 's1')
    await flick(ui, [100, 330], [0, -300])
    await ui.expectAt('p', 2, 's2')
  })

  test.describe('on a desktop', () => {
    test.use({ emulate: {} })

    test('the wheel pans it, and turns no section', async ({ ui }) => {
      await ui.show(fullPage({ initialPage: 1 }))
      await zoom(ui)
      await ui.rest()
      await ui.roll(SWIPE.down, [100, 100])
      expect(await ui.run('visualViewport.offsetTop')).toBeGreaterThan(100)
      expect(await ui.pages()).toEqual([])
      await ui.expectAt('p', 1, 's1')
    })

    test('the wheel pans it over a gallery too', async ({ ui }) => {
      await ui.show(gallery())
      await zoom(ui)
      await ui.rest()
      await ui.roll(sideways(notches(1, 0)), [100, 100])
      expect(await ui.run('visualViewport.offsetLeft')).toBeGreaterThan(20)
      await ui.expectAt('c', 0, 'i0')
    })
  })
})

test.describe('momentum on a strip of small items', () => {
  const strip = (props) => gallery({ itemsPerPage: 5, scrollBy: 'item', ...props }, 60)

  test('a flick travels on in proportion to its speed, and reports once @both', async ({ ui }) => {
    const landings = []
    for (const options of [{ duration: 300, hold: 200 }, { duration: 300 }, { duration: 60 }]) {
      await ui.show(strip())
      await flick(ui, [350, 200], [-234, 0], options)
      const pages = await ui.pages('c')
      expect(pages).toHaveLength(1)
      await ui.expectAt('c', pages[0], `i${pages[0]}`)
      landings.push(pages[0])
    }
    const [held, slow, fast] = landings
    expect(held).toBe(3)
    expect(slow).toBeGreaterThan(held)
    expect(fast - held).toBeGreaterThan(3 * (slow - held))
  })

  test('it stops at the last item that canPaginate allows', async ({ ui }) => {
    await ui.show(strip({ canPaginate: { code: '(to) => to <= 6' } }))
    await flick(ui, [350, 200], [-234, 0])
    await ui.expectAt('c', 6, 'i6')
  })

  test('in a short loop it never turns back @both', async ({ ui }) => {
    for (const by of [-200, -230, -260, -290]) {
      await ui.show(gallery({ itemsPerPage: 3, scrollBy: 'item', loop: true }, 4))
      await ui.run(() => {
        const root = window.$('c')
        window.positions = []
        root.onscroll = () => window.positions.push(root.scrollLeft)
      })
      await flick(ui, [350, 200], [by, 0], { duration: 150 })
      const positions = await ui.run('positions')
      expect(positions).toEqual(positions.toSorted((a, b) => a - b))
      expect(positions.at(-1) - positions[0]).toBeGreaterThan(130 - by)
    }
  })

  test('thumbnails travel on, though they are grouped into pages', async ({ ui }) => {
    const thumbs = ['Thumbs', { id: 't', itemsPerPage: 5 }, ...items('t', 60, {}, 'button')]
    await ui.show(['PaginatorProvider', null, css('#t { height: 80px }'), thumbs, gallery({}, 60)])
    await flick(ui, [350, 40], [-300, 0])
    expect(await ui.run('$("t").scrollLeft')).toBeGreaterThan(2 * 390)
    expect(await ui.pages('c')).toEqual([])
  })

  test('a page of five items still turns one at a time @both', async ({ ui }) => {
    await ui.show(gallery({ itemsPerPage: 5 }, 60))
    await flick(ui, [350, 200], [-300, 0])
    await ui.expectAt('c', 1, 'i5')
  })
})

const SCENES = {
  FullPage: () =>
    fullPage({ initialPage: 4 }, [
      ...sections(3),
      tall('t0'),
      ['section', null, block(300), ['div', { 'data-paginator-ignore': '' }, block(150)]],
      tall('t1'),
      ...items('u', 4, {}, 'section'),
    ]),
  'Carousel in a document': () => [
    'div',
    null,
    block(200),
    gallery({ initialPage: 6, style: { height: 4000 } }),
    block(200),
  ],
  'Carousel in a FullPage': () =>
    fullPage(
      { initialPage: 2 },
      [0, 1, 2, 3, 4].map((i) => [
        'section',
        null,
        gallery({ id: `c${i}`, initialPage: 5, style: { height: i % 2 ? 1200 : 500 } }),
      ]),
    ),
}
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 1) }, (_, i) => i + 1)

for (const [name, scene] of Object.entries(SCENES))
  for (const seed of SEEDS)
    test(`random flicks turn one page at most: ${name}, seed ${seed} @both`, async ({ ui }) => {
      await ui.show(scene())
      const turns = await checkRandomFlicks(ui, seed)
      expect(turns.reduce((sum, each) => sum + each)).toBeGreaterThan(2)
    })
