import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { carousel, expect, expectNear, fullPage, ORIGIN, sections, SWIPE, test } from './fixture'

const cards = (count, style = '') =>
  Array.from({ length: count }, (_, i) => `<div id="i${i}" style="${style}">${i}</div>`).join('')
const scroller = (more = '', count = 6) =>
  `<div id="c" ${more} style="display:flex;width:600px;height:300px;overflow:auto;scroll-snap-type:x mandatory;scroll-padding:0 40px">${cards(count, 'flex:0 0 400px;scroll-snap-align:start')}</div>`
const element = (attributes = '', count = 6) =>
  `<snappy-paginator id="c" style="width:600px;height:300px" ${attributes}>${cards(count)}</snappy-paginator>`

async function show(ui, html) {
  await ui.show(null)
  await ui.run((markup) => void document.body.insertAdjacentHTML('afterbegin', markup), html)
  await ui.rest()
}

test.describe('createPaginator @firefox', () => {
  test('it keeps the layout, respects scroll padding, and binds once', async ({ ui }) => {
    await show(ui, scroller())
    expect(
      await ui.run('(apis.c = core.createPaginator("#c")) === core.createPaginator($("c"))'),
    ).toBe(true)
    await ui.roll(SWIPE.right)
    expect(await ui.pages('c')).toEqual([1])
    expect(await ui.box('c', 'i1')).toMatchObject({ left: 40, width: 400 })
  })

  test('it respects scroll-snap-align, and an items selector', async ({ ui }) => {
    await show(
      ui,
      `<div id="c" style="width:600px;margin:30px;overflow:auto"><ul style="display:flex;padding:0;position:relative;margin:0 25px">${cards(6, 'flex:0 0 400px;height:200px;scroll-snap-align:center')}</ul></div>`,
    )
    await ui.run('apis.c = core.createPaginator("#c", { items: "ul > div" }), apis.c.goTo(2)')
    await ui.rest()
    expectNear((await ui.box('c', 'i2')).left, 100)
    await ui.run('$("i5").after($("i5").cloneNode())')
    expect(await ui.run('apis.c.numPages')).toBe(7)
  })

  test('destroy restores the DOM, and it can be created again', async ({ ui }) => {
    await show(ui, `<main id="all">${scroller('', 2)}</main>`)
    const before = await ui.run('$("all").innerHTML')
    for (let i = 0; i < 2; i++) {
      await ui.run(
        'apis.c = core.createPaginator("#c", { loop: "infinite", behaviours: [core.loop, core.drag, core.keyboard, core.naming] }), 0',
      )
      await ui.roll(SWIPE.right)
      expect(await ui.run('$("i1").ariaLabel')).toBe('2 of 2')
      await ui.run('apis.c.destroy()')
      await ui.rest()
      expect(await ui.run('$("all").innerHTML')).toBe(before)
      await ui.run('$("c").scrollLeft = 0')
    }
    expect(await ui.pages('c')).toEqual([1, 1])
  })

  test("it runs a user's behaviour, and emits each event", async ({ ui }) => {
    await show(ui, scroller())
    const heard = await ui.run(async () => {
      const seen = []
      const own = (pager) => (seen.push(pager.el.id), () => seen.push('cleaned'))
      const paginator = window.core.createPaginator('#c', { behaviours: [own] })
      paginator.on('paginate', (detail) => seen.push(detail))
      for (const type of ['pagescrollstart', 'pagepass', 'pagescrollend'])
        paginator.on(type, ({ page }) => seen.push(`${type} ${page}`))
      paginator.update({ scrollDuration: 1500 })
      paginator.goTo(2)
      await window.rest()
      paginator.destroy()
      return seen
    })
    expect(heard).toEqual([
      'c',
      { page: 2, numPages: 6, previousPage: 0, source: 'api' },
      'pagescrollstart 2',
      'pagepass 1',
      'pagepass 2',
      'pagescrollend 2',
      'cleaned',
    ])
  })

  test('a missing element gives a clear error', async ({ ui }) => {
    await ui.show(null)
    await expect(ui.run('core.createPaginator("#nope")')).rejects.toThrow(/no element for "#nope"/)
  })

  test('initAll enhances markup from its data attributes, once', async ({ ui }) => {
    await show(ui, scroller('data-snappy-paginator data-loop="wrap" data-initial-page="5"'))
    expect(
      await ui.run('[SnappyPaginator.initAll().length, SnappyPaginator.initAll().length]'),
    ).toEqual([1, 0])
    await ui.roll(SWIPE.right)
    expect(await ui.pages('c')).toEqual([0])
  })
})

test.describe('the element @firefox', () => {
  test('attributes are read as people type them, and a change takes effect', async ({ ui }) => {
    await show(
      ui,
      element('axis=" X " items-per-page=" 2 " gap="20PX" loop="False" keyboard="TRUE" drag'),
    )
    expect(await ui.box('c', 'i1')).toMatchObject({ left: 310, width: 290 })
    await ui.run(
      '$("c").setAttribute("gap", "2rem"), $("c").setAttribute("loop", ""), $("c").prev()',
    )
    await ui.rest()
    await ui.expectAt('c', 2, 'i4')
    expect([(await ui.box('c', 'i5')).left, await ui.run('warnings')]).toEqual([316, []])
    await ui.run('$("c").setAttribute("page", "1"), $("c").toggleAttribute("fullpage")')
    await ui.rest()
    await ui.expectAt('c', 1, 'i1')
  })

  test('a value that cannot be read warns once, and the default is used', async ({ ui }) => {
    await show(ui, element('align="middle"'))
    await ui.run('$("c").setAttribute("gap", "4"), $("c").next()')
    await ui.rest()
    await ui.expectAt('c', 1, 'i1')
    expect(await ui.run('warnings')).toEqual([
      expect.stringMatching(/align="middle".*start\|center\|end/),
    ])
  })

  test('it picks up children, and keeps its page when moved or imported again', async ({ ui }) => {
    await show(ui, element('', 3))
    await ui.run('$("c").append($("i0").cloneNode()), 0')
    await ui.run('$("c").page = 2, $("app").append($("c")), import("/element.js").then(() => 0)')
    await ui.rest()
    await ui.expectAt('c', 2, 'i2')
    await ui.roll(SWIPE.right)
    expect([await ui.pages('c'), await ui.run('$("c").shadowRoot')]).toEqual([[2, 3], null])
  })

  test('controls work anywhere, those added later too', async ({ ui }) => {
    await show(ui, element('autoplay="60s"', 5))
    // Under the reset, an empty button has no size to click on.
    await ui.load('styles')
    const buttons = ['prev', 'next', 'Middle ', 'last', '1'].map(
      (to) => `<button data-paginator="c" data-goto="${to}" id="to-${to.trim()}">${to}</button>`,
    )
    await ui.run(
      (html) => void document.body.insertAdjacentHTML('beforeend', html),
      `${buttons.join('')}<p id="dots" data-paginator="c" data-paginator-dots></p><b id="now" data-paginator-current="c"></b><button id="play" data-paginator="c" data-paginator-autoplay>-</button>`,
    )
    const state = () =>
      ui.run(
        '[$("to-prev").disabled, $("to-next").disabled, $("now").textContent, [...$("dots").children].findIndex((dot) => dot.ariaCurrent)]',
      )
    expect(await state()).toEqual([true, false, '1', 0])
    for (const id of ['#to-next', '#to-Middle', '#to-1', '#dots > :nth-child(4)', '#to-last'])
      await ui.click(id)
    expect([await ui.pages('c'), await state()]).toEqual([
      [1, 2, 1, 3, 4],
      [false, true, '5', 4],
    ])
    await ui.run('$("c").on("autoplaystop", () => (window.stopped = true)), 0')
    await ui.click('#play')
    expect(await ui.run('[stopped, $("play").ariaLabel]')).toEqual([true, 'Start autoplay'])
  })

  test("nested paginators do not answer each other's controls", async ({ ui }) => {
    const inner =
      '<snappy-paginator id="c"><div><button id="near" data-goto="next">a</button></div><div><button id="far" data-paginator="p" data-goto="next">b</button></div><div></div></snappy-paginator>'
    await show(
      ui,
      `<snappy-paginator id="p" fullpage><section>${inner}</section><section></section><section></section></snappy-paginator>`,
    )
    await ui.click('#near')
    await ui.click('#far')
    expect([await ui.pages('c'), await ui.pages()]).toEqual([[1], [1]])
  })

  test('React and element paginators nest in each other', async ({ ui }) => {
    const [, props, ...children] = carousel({ axis: 'Y' }, sections(2))
    await ui.show(
      fullPage({}, [['section', null, ['snappy-paginator', props, ...children]], ['section']]),
    )
    const turnTwice = async () => {
      await ui.roll(SWIPE.down)
      await ui.roll(SWIPE.down)
      expect(await ui.run('log.map(({ id, page }) => id + page)')).toEqual(['c1', 'p1'])
    }
    await turnTwice()
    await ui.show([
      'snappy-paginator',
      { id: 'p', fullpage: 'true' },
      ['section', null, ['Carousel', props, ...children]],
      ['section'],
    ])
    await turnTwice()
  })
})

test('it works under a strict Content-Security-Policy', async ({ ui }) => {
  await ui.page.addInitScript(
    'window.errors = []; addEventListener("securitypolicyviolation", (event) => errors.push(event.violatedDirective))',
  )
  await ui.goto(`${ORIGIN}/csp`)
  const item = ui.page.locator('#p > div').first()
  expect(await item.boundingBox()).toMatchObject({ x: 8, width: 387 })
  await ui.run('document.getElementById("p").setAttribute("scroll-by", "item")')
  await ui.page.getByRole('button', { name: 'Next' }).click()
  const third = ui.page.locator('#p > div').nth(2)
  await expect.poll(async () => (await third.boundingBox()).x).toBe(405)
})

test('the example opens from disk', async ({ ui }) => {
  await ui.goto(`${pathToFileURL(resolve('examples/plain.html'))}#shelf`)
  await expect(ui.page.locator('#shelf')).toBeInViewport({ ratio: 0.99 })
  await ui.page.getByRole('button', { name: 'Next' }).click()
  await expect(ui.page.locator('[data-paginator-current]')).toHaveText('2')
})
