import { notches, swipe } from '../support/devices'
import { block, css, expect, expectNear, fullPage, sections, SWIPE, test } from './fixture'

const NOTCH = notches(1, 0)
const tall = (id) => ['section', { id }, block(1200)]
const bar = (props, ...children) => [
  'div',
  {
    id: 'bar',
    ...props,
    style: { position: 'fixed', zIndex: 2, top: 0, left: 0, right: 0, height: 200 },
  },
  ...children,
]
const belowHero = (scene = fullPage()) => ['div', null, block(300), scene, block(300)]
const state = (ui) => ui.run('[Math.round(scrollY), api("p").page]')

test.describe('@both @firefox', () => {
  test('the wheel first scrolls the paginator into view, from above and from below', async ({
    ui,
  }) => {
    await ui.show(belowHero(fullPage({}, sections(2))))
    await ui.roll(SWIPE.down, [300, 450])
    expect(await state(ui)).toEqual([300, 0])
    await ui.roll(SWIPE.down)
    await ui.roll(SWIPE.down)
    expect(await ui.run('[scrollY > 500, api("p").page]')).toEqual([true, 1])
    await ui.roll(SWIPE.up)
    expect(await state(ui)).toEqual([300, 1])
    await ui.roll(SWIPE.up)
    expect(await state(ui)).toEqual([300, 0])
  })

  test('keys first scroll the paginator into view', async ({ ui }) => {
    await ui.show(belowHero())
    await ui.key('ArrowDown')
    expect(await state(ui)).toEqual([300, 0])
    await ui.key('ArrowDown')
    expect(await state(ui)).toEqual([300, 1])
  })

  test('the wheel and keys work from a fixed header outside it, and from a focused wrapper', async ({
    ui,
  }) => {
    await ui.show([
      'main',
      { id: 'main', tabIndex: -1 },
      bar({}, ['button', { id: 'button' }, 'menu']),
      fullPage(),
    ])
    await ui.roll(SWIPE.down, [300, 100])
    await ui.click('#button')
    await ui.key('ArrowDown', 'Space')
    await ui.run('$("main").focus()')
    await ui.key('PageDown')
    expect(await ui.pages()).toEqual([1, 2, 3])
  })

  test('the wheel over a fixed header inside it scrolls a tall section', async ({ ui }) => {
    await ui.show(fullPage({}, [bar(), tall('tall'), ...sections(2)]))
    await ui.roll(NOTCH, [300, 100])
    expect([await ui.pages(), await ui.run('$("tall").scrollTop > 50')]).toEqual([[], true])
  })

  test('content that overflows only during its entrance animation does not swallow a wheel notch', async ({
    ui,
  }) => {
    await ui.show([
      'div',
      null,
      css('#in { height: 100%; translate: 0 60px }'),
      fullPage({}, [['section', null, ['div', { id: 'in' }, 'text']], ...sections(2)]),
    ])
    await ui.roll(NOTCH)
    expect(await ui.pages()).toEqual([1])
  })

  test('nothing pages behind an open popover', async ({ ui }) => {
    await ui.show(
      fullPage({}, [
        ['section', null, ['div', { id: 'pop', popover: 'auto' }, 'hello']],
        ...sections(2),
      ]),
    )
    await ui.run('$("pop").showPopover()')
    await ui.roll(SWIPE.down)
    await ui.roll(SWIPE.down, [400, 300])
    await ui.key('PageDown')
    expect(await ui.run('[log, $("p").scrollTop]')).toEqual([[], 0])
    await ui.key('Escape', 'PageDown')
    expect(await ui.pages()).toEqual([1])
  })

  test("an open combobox's list scrolls, and the page behind it does not", async ({ ui }) => {
    const opener = ['button', { 'aria-haspopup': 'listbox', 'aria-expanded': 'true' }, 'open']
    const list = [
      'div',
      { id: 'list', role: 'listbox', style: { height: 200, overflow: 'auto' } },
      block(900),
    ]
    await ui.show(fullPage({}, [['section', null, opener, list], ...sections(2)]))
    await ui.roll(NOTCH, [300, 100])
    await ui.roll(NOTCH, [300, 500])
    expect(await ui.run('[$("list").scrollTop > 50, log]')).toEqual([true, []])
  })

  for (const mode of ['open', 'closed'])
    test(`Space presses a button in a web component's ${mode} shadow root`, async ({ ui }) => {
      await ui.show(
        fullPage({}, [['section', null, ['my-button', { id: 'host' }]], ...sections(2)]),
      )
      await ui.run((mode) => {
        const button = window
          .$('host')
          .attachShadow({ mode })
          .appendChild(document.createElement('button'))
        button.onclick = () => (window.pressed = true)
        button.focus()
      }, mode)
      await ui.key('Space')
      expect(await ui.run('[window.pressed, log]')).toEqual([true, []])
    })

  test('a tall section shows its end when a gesture enters it from below, and otherwise its start', async ({
    ui,
  }) => {
    await ui.show(
      fullPage({ initialPage: 1 }, [
        tall('tall'),
        ['section', null, ['a', { href: '#tall' }, 'up']],
      ]),
    )
    const scrolled = () => ui.run('[api("p").page, $("tall").scrollTop]')
    await ui.roll(SWIPE.up)
    expect(await scrolled()).toEqual([0, 600])
    await ui.key('End', 'Home')
    expect(await scrolled()).toEqual([0, 0])
    await ui.key('End', 'ArrowUp')
    expect(await scrolled()).toEqual([0, 600])
    await ui.key('End')
    await ui.click('a')
    expect(await scrolled()).toEqual([0, 0])
  })

  for (const options of ['', '{ behavior: "smooth" }', '{ block: "end" }', '{ block: "nearest" }'])
    test(`the target of scrollIntoView(${options}) ends up on screen`, async ({ ui }) => {
      const form = [
        'section',
        { id: 'form' },
        block(60),
        block(20, { id: 'high' }),
        block(400),
        block(20, { id: 'low' }),
      ]
      await ui.show(fullPage({}, [...sections(1), form, block(10), block(10)]))
      for (const [from, id] of [
        [0, 'low'],
        [0, 'high'],
        [1, 'low'],
        [3, 'low'],
      ]) {
        await ui.run(`api('p').goTo(${from}, { immediate: true })`)
        await ui.run(`frame().then(() => $('${id}').scrollIntoView(${options}))`)
        await ui.rest()
        await ui.expectAt('p', 1, 'form')
      }
    })

  test('with Lenis on the document, a tall section scrolls and is left', async ({ ui }) => {
    await ui.show(['div', null, fullPage({}, [tall('tall'), ...sections(2)]), block(900)], 'site')
    await ui.run('new Lenis({ autoRaf: true }), 0')
    await ui.roll(swipe({ peak: 15 }))
    expect(await ui.run('[scrollY, Math.round($("tall").scrollTop)]')).toEqual([0, 600])
    await ui.roll(SWIPE.down)
    expect(await state(ui)).toEqual([0, 1])
  })
})

test.describe('Radix with no portal @firefox', () => {
  const layers = {
    dialog: `h(Dialog.Root, null, h(Dialog.Trigger, { id: 'open' }, 'open'), h(Dialog.Overlay, { style: { position: 'fixed', inset: 0 } }),
      h(Dialog.Content, { 'aria-describedby': undefined, style: { position: 'fixed', inset: 200 } }, h(Dialog.Title, null, 'Hi'), h(Dialog.Close, null, 'x')))`,
    menu: `h(Menu.Root, { modal: false }, h(Menu.Trigger, { id: 'open' }, 'open'), h(Menu.Content, null, h(Menu.Item, null, 'one'), h(Menu.Item, null, 'two')))`,
  }
  for (const [name, layer] of Object.entries(layers))
    test(`nothing moves behind a ${name}`, async ({ ui }) => {
      await ui.app(
        `() => h(lib.FullPage, { id: 'p', onScrollStart: () => motions.push('p') }, h('section', null, ${layer}), h('section'), h('section'))`,
        'site',
      )
      await ui.click('#open')
      await ui.roll(SWIPE.down, [400, 300])
      await ui.roll(SWIPE.down, [600, 500])
      await ui.key('ArrowDown', 'PageDown')
      expect(await ui.run('motions')).toEqual([])
    })
})

test.describe('touch @both', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })
  const swipeUp = async (ui, from, by = -120) => {
    await ui.touch([300, from], [0, by])
    await ui.rest()
  }

  test('a swipe first scrolls the paginator into view', async ({ ui }) => {
    await ui.show(belowHero())
    await swipeUp(ui, 550)
    expect(await state(ui)).toEqual([300, 0])
    await swipeUp(ui, 550, -400)
    expect(await state(ui)).toEqual([300, 1])
  })

  test('a swipe that starts on a fixed bar pages', async ({ ui }) => {
    await ui.show(fullPage({}, [bar(), ...sections(3)]))
    await swipeUp(ui, 180)
    await ui.expectAt('p', 1, 's1')
  })

  test('a tall section that is entered from below shows its end', async ({ ui }) => {
    await ui.show(fullPage({ initialPage: 1 }, [tall('tall'), ...sections(1)]))
    await swipeUp(ui, 100, 400)
    expectNear(await ui.run('$("tall").scrollTop'), 600)
    expect(await ui.pages()).toEqual([0])
  })
})

test('on a slow page, a hard swipe stops at the end of a tall section @both', async ({ ui }) => {
  await ui.show(fullPage({}, [tall('tall'), ...sections(2)]))
  await ui.run(
    'addEventListener("wheel", () => (window.heardAt = Date.now()), { capture: true, passive: true })',
  )
  await ui.cdp.send('Emulation.setCPUThrottlingRate', { rate: 6 })
  for (const peak of [12, 15, 18]) {
    await ui.run('$("tall").scrollTop = 0')
    await ui.roll(swipe({ peak }))
    // A slow page receives the last events long after they were sent.
    await expect.poll(() => ui.run('Date.now() - heardAt'), { timeout: 15000 }).toBeGreaterThan(700)
    expect(await ui.run('[$("tall").scrollTop, motions]')).toEqual([600, []])
  }
})
