// Measuring pages with unusual markup: entrances, forms, sticky sections and moves in the DOM.
import { block, carousel, css, expect, fullPage, items, sections, SWIPE, test } from './fixture'

test.describe('@both @firefox', () => {
  test('a section that slides in does not jerk the root', async ({ ui }) => {
    await ui.show([
      'div',
      null,
      css('[data-active] { animation: in 600ms } @keyframes in { from { translate: 0 80px } }'),
      fullPage(),
    ])
    await ui.rest()
    const positions = await ui.run(async () => {
      window.api('p').next()
      while (!window.motions.includes('p end')) await window.frame()
      const seen = new Set()
      for (let i = 0; i < 20; i++)
        seen.add(Math.round(window.$('p').scrollTop), await window.frame())
      return [...seen]
    })
    expect(positions).toEqual([600])
  })

  test("nothing collides with a form's fields or the page's variables", async ({ ui }) => {
    const fields = ['M', 'style', 'id', 'children', 'matches', 'role', 'focus', 'observer'].map(
      (name) => ['input', { name }],
    )
    await ui.show([
      'div',
      null,
      css('#app { --_s: 50px } #probe { width: var(--_s) }'),
      carousel({ loop: 'infinite' }, [
        ['form', null, ...fields],
        ['div', { id: 'i1' }, block(9, { id: 'probe' })],
        block(9),
      ]),
    ])
    await ui.roll(SWIPE.right)
    await ui.expectAt('c', 1, 'i1')
    expect(await ui.run('$("probe").offsetWidth')).toBe(50)
  })

  test('sticky sections are measured at their position in normal flow', async ({ ui }) => {
    await ui.show(
      fullPage(
        { initialPage: 2 },
        items('s', 4, { style: { position: 'sticky', top: 0 } }, 'section'),
      ),
    )
    await ui.resize({ width: 700, height: 500 })
    await ui.rest()
    expect(await ui.run('[api("p").numPages, api("p").page, $("p").scrollTop]')).toEqual([
      4, 2, 1000,
    ])
  })

  test('a marquee of few items at a thousand a page makes few nodes', async ({ ui }) => {
    await ui.show(
      carousel({ loop: 'infinite', itemsPerPage: 1000, autoplay: { speed: 10 } }, items('i', 4)),
    )
    expect(await ui.run('$("c").children.length')).toBeLessThan(250)
    expect(await ui.run('warnings')).toEqual([expect.stringMatching(/items-?per-?page/i)])
  })

  test('the page follows a scroll back to the offset from before a layout change', async ({
    ui,
  }) => {
    const [a, b, c] = sections(3)
    await ui.show(fullPage({ initialPage: 1 }, [b, c]))
    await ui.render(fullPage({ initialPage: 1 }, [a, b, c]))
    await ui.rest()
    await ui.run('$("p").scrollTop = 600')
    await ui.rest()
    await ui.expectAt('p', 1, 's1')
  })

  test('a paginator that is moved in the DOM keeps its place', async ({ ui }) => {
    await ui.show([
      'div',
      { id: 'box' },
      ['div', { id: 'wrap' }, carousel({ initialPage: 2 })],
      block(10),
    ])
    await ui.run('$("box").append($("wrap")), frame()')
    await ui.expectAt('c', 2, 'i2')
  })
})
