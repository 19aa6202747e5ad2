import { carousel, expect, expectNear, items, ORIGIN, sleep, test } from './fixture'

const cards = (count, from = 0) =>
  Array.from({ length: count }, (_, i) => `<div id="i${from + i}">x</div>`).join('')
const element = (attributes = '') =>
  `<snappy-paginator id="c" style="width:600px" ${attributes}>${cards(6)}</snappy-paginator>`
const widthOf = async (ui) => (await ui.box('c', 'i0')).width

async function show(ui, html) {
  await ui.show(null)
  await ui.run((markup) => void document.body.insertAdjacentHTML('afterbegin', markup), html)
  await ui.rest()
}

test.describe('@firefox', () => {
  test('each option is a property, which React sets', async ({ ui }) => {
    await ui.show([
      'snappy-paginator',
      {
        id: 'c',
        drag: false,
        itemsPerPage: 2,
        scrollBy: 'item',
        style: { width: 600, height: 99 },
      },
      ...items('i', 6),
    ])
    await ui.drag([500, 50], [-400, 0])
    expect(
      await ui.run(
        '[$("c").drag, $("c").itemsPerPage, $("c").numPages, $("c").page, typeof $("c").scrollBy]',
      ),
    ).toEqual([false, 2, 5, 0, 'function'])
    await ui.run('$("c").itemsPerPage = undefined')
    expect(await widthOf(ui)).toBe(600)
  })

  test('a property that was set before the upgrade is taken over', async ({ ui }) => {
    await ui.show(null)
    await ui.run((html) => {
      const template = Object.assign(document.createElement('template'), { innerHTML: html })
      document.body.prepend(
        Object.assign(template.content.firstChild, { itemsPerPage: 3, page: 1 }),
      )
    }, element())
    await ui.rest()
    await ui.expectAt('c', 1, 'i3')
  })

  test('later changes to its label, style and adopted style sheets are respected and break nothing', async ({
    ui,
  }) => {
    await show(ui, element('items-per-page="2" initial-page="1"'))
    await ui.run(
      '$("c").ariaLabel = "Mine", $("c").setAttribute("style", "width:400px"), document.adoptedStyleSheets = []',
    )
    await ui.rest()
    await ui.run('$("c").update()')
    expect([await widthOf(ui), await ui.run('$("c").ariaLabel')]).toEqual([200, 'Mine'])
    await ui.expectAt('c', 1, 'i2')
  })

  test('stopped autoplay stays stopped when it is moved', async ({ ui }) => {
    await show(ui, element('autoplay="60s"'))
    await ui.run('$("c").setPlaying(false), $("app").append($("c"))')
    expect(await ui.run('$("c").isPlaying')).toBe(false)
  })

  test('initial-page waits for markup that comes in two chunks', async ({ ui }) => {
    await show(ui, `<snappy-paginator id="c" initial-page="3">${cards(2)}</snappy-paginator>`)
    await ui.run((html) => window.$('c').insertAdjacentHTML('beforeend', html), cards(4, 2))
    await ui.rest()
    await ui.expectAt('c', 3, 'i3')
  })

  test('a variable in a length keeps its letter case', async ({ ui }) => {
    await show(
      ui,
      `<div style="--cardGap:20px">${element('items-per-page="2" gap="var(--cardGap)"')}</div>`,
    )
    expect(await widthOf(ui)).toBe(290)
  })

  test('destroy leaves nothing behind', async ({ ui }) => {
    const html = `${element('loop="" autoplay="60s"')}<button data-paginator="c" data-goto="prev">a</button><p data-paginator-dots="c"></p>`
    await show(ui, `<main id="all">${html}</main>`)
    await ui.run('$("c").next()')
    await ui.rest()
    await ui.run('$("c").destroy()')
    expect(await ui.run('[$("all").innerHTML, document.querySelector("[aria-live]")]')).toEqual([
      html,
      null,
    ])
  })

  test('generic events dispatched by the host page cause no errors', async ({ ui }) => {
    await show(
      ui,
      `<snappy-paginator id="p" fullpage hash pin steps><section>${element('loop autoplay="60s"')}</section></snappy-paginator>`,
    )
    await ui.run(() => {
      const types =
        'click keydown wheel focusin scroll touchstart touchmove touchend pointerdown pointermove pointercancel mousedown popstate input'
      for (const target of [
        window,
        document,
        document.documentElement,
        window.$('c'),
        window.$('i0').firstChild,
      ])
        for (const type of types.split(' '))
          target.dispatchEvent(new Event(type, { bubbles: true }))
    })
    await sleep(300)
    expect(await ui.run('errors')).toEqual([])
  })

  test('it adds nothing beside itself that hydration would trip over', async ({ ui }) => {
    await show(ui, `<main id="all">${element()}</main>`)
    expect(await ui.run('$("all").children.length')).toBe(1)
  })

  test('core and effects load as plain modules', async ({ ui }) => {
    await ui.goto(`${ORIGIN}/blank`)
    const scrolled = await ui.run(`(async () => {
      document.body.innerHTML = '<div style="height:100px;overflow:auto"><p style="height:100px;margin:0"></p><p style="height:100px;margin:0"></p></div>'
      const [core, { fade }] = await Promise.all([import('/core.js'), import('/effects.js')])
      const root = document.querySelector('div')
      core.createPaginator(root, { scrollTo: core.animatedScrollTo, effect: fade, behaviours: [core.effects] }).goTo(1, { immediate: true })
      return root.scrollTop
    })()`)
    expectNear(scrolled, 100)
  })
})

test('a gallery shows the grab cursor with styles.css @both', async ({ ui }) => {
  await ui.show(carousel())
  await ui.load('styles')
  expect(await ui.run('getComputedStyle($("i0")).cursor')).toBe('grab')
})
