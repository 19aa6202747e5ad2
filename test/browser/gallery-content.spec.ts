import AxeBuilder from '@axe-core/playwright'
import { block, carousel, css, expect, expectNear, items, sleep, SWIPE, test } from './fixture'

const styled = (rules, scene) => ['div', null, css(rules), scene]
const picture = (id, width, height) => [
  'img',
  {
    id,
    alt: '',
    src: `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`,
  },
]
const go = async (ui, call) => {
  await ui.run(`api('c').${call}`)
  await ui.rest()
}

test.describe('@both @firefox', () => {
  for (const [name, root] of [
    ['a flex box', ''],
    ['a grid', '#c { display: grid; grid-auto-flow: column; grid-auto-columns: 300px }'],
  ])
    test(`a loop in ${name} leaves the items' transitions and transforms alone`, async ({ ui }) => {
      const rules = `${root} #c > * { transition: all .3s } #c > :hover { translate: 0 -8px }`
      await ui.mouse.move(700, 500)
      await ui.show(
        styled(
          rules,
          carousel({ loop: 'infinite', itemsPerPage: 2, scrollBy: 'item' }, items('i', 5)),
        ),
      )
      await ui.expectAt('c', 0, 'i0')
      await ui.run(
        'window.started = []; $("c").addEventListener("transitionstart", (event) => started.push(event.propertyName))',
      )
      for (let i = 0; i < 4; i++) await go(ui, 'prev()')
      await ui.expectAt('c', 1, 'i1')
      expect(await ui.run('started')).toEqual([])
      await ui.mouse.move(100, 100)
      await ui.rest()
      expect([(await ui.box('c', 'i1')).top, await ui.run('started')]).toEqual([-8, ['translate']])
    })

  test("the rubber band adds to an item's own translate, with no lag", async ({ ui }) => {
    await ui.show(styled('#c > * { transition: all 5s; translate: 0 9px }', carousel()))
    await ui.drag([100, 150], [300, 0], { release: false, hold: 50 })
    const { left, top } = await ui.box('c', 'i0')
    expect([left > 60, top]).toEqual([true, 9])
  })

  test('a stepping loop whose items all fit stands still', async ({ ui }) => {
    await ui.show(carousel({ loop: 'infinite', itemsPerPage: 4, scrollBy: 'item' }, items('i', 2)))
    await ui.roll(SWIPE.right)
    await ui.expectAt('c', 0, 'i0')
    expect(await ui.run('[$("c").children.length, api("c").numPages]')).toEqual([2, 1])
  })

  test('in a short marquee every click reaches its handler, and clones follow their item', async ({
    ui,
  }) => {
    const scene = (text) =>
      carousel(
        { loop: 'infinite', itemsPerPage: 6, autoplay: { speed: 1 } },
        ['a', 'b'].map((id) => ['div', { id }, text]),
      )
    await ui.show(scene('old'))
    await ui.run(
      'window.clicks = []; for (const id of "ab") $(id).addEventListener("click", () => clicks.push(id))',
    )
    for (let x = 50; x < 600; x += 100) await ui.mouse.click(x, 100)
    await ui.render(scene('new'))
    await ui.rest()
    expect(await ui.run('[clicks.join(""), $("c").textContent.includes("old")]')).toEqual([
      'ababab',
      false,
    ])
  })

  test('bare images keep their shape', async ({ ui }) => {
    await ui.show([
      'Carousel',
      { id: 'c', itemsPerPage: 2, style: { width: 600 } },
      picture('wide', 300, 100),
      picture('high', 100, 100),
    ])
    await ui.rest()
    expect(await ui.box('c', 'wide')).toMatchObject({ width: 300, height: 100 })
  })

  for (const parent of ['display: grid; grid-template-columns: 200px 1fr', 'display: flex'])
    test(`it does not widen its column in ${parent}`, async ({ ui }) => {
      const gallery = [
        'Carousel',
        { id: 'c' },
        ...items('i', 6, { style: { whiteSpace: 'nowrap', paddingLeft: 500 } }),
      ]
      await ui.show(
        styled(`#row { ${parent} } #side { flex: 0 0 200px } #column { flex: 1 }`, [
          'div',
          { id: 'row' },
          ['div', { id: 'side' }],
          ['div', { id: 'column' }, ['div', null, gallery]],
        ]),
      )
      expect(await ui.run('$("c").offsetWidth')).toBe(600)
    })

  for (const [props, inset] of [
    [{ style: { padding: 24 } }, 24],
    [{ style: { padding: 24 }, scrollPadding: 24 }, 24],
    [{ style: { padding: 24 }, loop: 'infinite' }, 24],
  ])
    test(`${JSON.stringify(props)} gives each page the same inset`, async ({ ui }) => {
      await ui.show(carousel({ ...props, itemsPerPage: 2, gap: 10 }))
      for (const page of [0, 1, 2]) {
        await go(ui, `goTo(${page})`)
        expectNear((await ui.box('c', `i${2 * page}`)).left, inset)
        expectNear((await ui.box('c', `i${2 * page + 1}`)).right, inset)
      }
    })

  test('scrollPadding takes any CSS length', async ({ ui }) => {
    await ui.show(carousel({ scrollPadding: 'calc(10% + 8px)' }))
    await go(ui, 'next()')
    expectNear((await ui.box('c', 'i1')).left, 68)
    expectNear((await ui.box('c', 'i1')).right, 68)
  })

  test('items with margins are whole, three to a page', async ({ ui }) => {
    await ui.show(
      styled(
        '#c > * { margin: 8px; transition: all .3s }',
        carousel({ itemsPerPage: 3 }, items('i', 9)),
      ),
    )
    await go(ui, 'next()')
    expect([(await ui.box('c', 'i3')).left, (await ui.box('c', 'i5')).right]).toEqual([
      expect.closeTo(8, 0),
      expect.closeTo(8, 0),
    ])
    expect(await ui.run('api("c").numPages')).toBe(3)
  })

  test('an active item that is scaled up rests aligned, at the end too', async ({ ui }) => {
    await ui.show(
      styled('[data-active] { scale: 1.06 }', carousel({ itemsPerPage: 3, scrollBy: 'item' })),
    )
    await go(ui, 'next()')
    expectNear(await ui.run('$("c").scrollLeft'), 200)
    await go(ui, 'goTo("last")')
    await ui.resize({ width: 750, height: 600 })
    await ui.rest()
    expectNear(await ui.run('$("c").scrollLeft'), 600)
  })

  test('autoHeight follows a resize with no observer error', async ({ ui }) => {
    await ui.show([
      'Carousel',
      { id: 'c', autoHeight: true },
      ...[2, 4].map((ratio) => ['div', { style: { aspectRatio: `${ratio}` } }]),
    ])
    await ui.run('new ResizeObserver(() => {}).observe($("app"))')
    await ui.resize({ width: 500, height: 600 })
    await ui.rest()
    expect(await ui.run('[$("c").offsetHeight, errors]')).toEqual([250, []])
  })

  test('a slow marquee moves evenly in every frame, through changes of size', async ({ ui }) => {
    await ui.mouse.move(700, 500)
    await ui.show(
      carousel(
        { loop: 'infinite', itemsPerPage: 'auto', autoplay: { speed: 25 } },
        items('i', 5, { style: { width: 200 } }),
      ),
    )
    const speeds = await ui.run(async () => {
      const found = []
      for (let last, i = 0; i < 90; i++) {
        const time = await window.frame()
        const left = window.boxIn('c', 'i0').left
        if (last) found.push(((last.left - left) / (time - last.time)) * 1000)
        last = { time, left }
        if (i === 30) window.$('i3').style.width = '320px'
        if (i === 60) window.$('c').style.width = '593px'
      }
      return found
    })
    expect(speeds.filter((speed) => Math.abs(speed - 25) > 6)).toEqual([])
  })

  test('the content follows the pointer under a scale, once past dragThreshold', async ({ ui }) => {
    await ui.show([
      'div',
      { style: { scale: '0.5', transformOrigin: '0 0' } },
      carousel({ dragThreshold: 30 }),
    ])
    await ui.drag([250, 50], [-25, 0], { release: false })
    expect(await ui.run('$("c").scrollLeft')).toBe(0)
    await ui.mouse.move(150, 50)
    expectNear((await ui.box('c', 'i0')).left, -100)
  })

  test('the one paginator in a dialog answers keys from anywhere in it, fields excepted', async ({
    ui,
  }) => {
    await ui.show([
      'dialog',
      { id: 'box' },
      ['button', null, 'Close'],
      ['input', { id: 'field' }],
      carousel(),
    ])
    await ui.run('$("box").showModal()')
    await ui.rest()
    await ui.key('ArrowRight', 'Tab', 'ArrowRight')
    expect(await ui.pages('c')).toEqual([1])
  })
})

test('axe passes a list of items @both', async ({ ui }) => {
  await ui.show([
    'main',
    null,
    ['h1', null, 'Shop'],
    carousel({ as: 'ul' }, items('i', 4, {}, 'li')),
  ])
  const { violations } = await new AxeBuilder({ page: ui.page }).analyze()
  expect(violations.map(({ id }) => id)).toEqual([])
})

test('a Radix slider keeps its pointer @firefox', async ({ ui }) => {
  await ui.app(
    `() => h(lib.Carousel, { id: 'c', style: { width: 600 } },
    h('div', null, h(Slider.Root, { defaultValue: [90], onValueChange: ([value]) => (window.value = value), style: { display: 'block', position: 'relative', height: 40 } }, h(Slider.Track), h(Slider.Thumb))), h('div'))`,
    'site',
  )
  await ui.drag([500, 20], [-400, 0])
  expect(await ui.run('[value < 30, $("c").scrollLeft]')).toEqual([true, 0])
})

test.describe('autoplay @both', () => {
  const scene = (props, children = items('i', 4)) => [
    'div',
    null,
    carousel({ autoplay: 200, scrollDuration: 50, ...props }, children),
    block(10),
  ]
  const stateOf = (ui) => ui.run('$("c").dataset.autoplayState')
  test.beforeEach(({ ui }) => ui.mouse.move(700, 500))

  test('it resumes after a drag of a linked banner', async ({ ui }) => {
    await ui.show(scene({ autoplay: 5000 }, items('i', 3, { href: '#' }, 'a')))
    await ui.drag([500, 150], [-100, 0])
    expect([await stateOf(ui), await ui.run('api("c").isPaused')]).toEqual(['paused', true])
    await ui.mouse.move(700, 500)
    expect([await stateOf(ui), await ui.run('api("c").isPaused')]).toEqual(['playing', false])
  })

  test("the keyboard's focus stops it until it is started again", async ({ ui }) => {
    await ui.show(scene())
    await ui.press('Tab')
    await ui.run('document.activeElement.blur()')
    await ui.rest()
    expect([await stateOf(ui), await ui.run('api("c").isPlaying')]).toEqual(['stopped', false])
    await ui.run('log.length = 0, api("c").setPlaying(true)')
    await expect.poll(() => ui.run('log.length')).toBeGreaterThan(0)
  })

  test('pauseOnHover={false} plays under the mouse, and stopOnInteraction stops at a gesture', async ({
    ui,
  }) => {
    await ui.show(scene({ pauseOnHover: false, stopOnInteraction: true }, items('i', 40)))
    await ui.mouse.move(300, 150)
    await ui.run('log.length = 0')
    await expect.poll(() => ui.run('log.length')).toBeGreaterThan(1)
    await ui.roll(SWIPE.right)
    expect(await stateOf(ui)).toBe('stopped')
  })

  test('data-delay overrides the delay, and --snappy-autoplay-delay exposes it', async ({ ui }) => {
    await ui.show(scene({}, [block(9), block(9, { 'data-delay': '60s' }), block(9)]))
    await sleep(1200)
    expect(
      await ui.run('[api("c").page, $("c").style.getPropertyValue("--snappy-autoplay-delay")]'),
    ).toEqual([1, '60000ms'])
  })
})

test("the keyboard's focus on a control stops autoplay, and a pause is reported", async ({
  ui,
}) => {
  const onAutoplayPause = { code: '(isPaused) => (window.pauses ??= []).push(isPaused)' }
  await ui.mouse.move(700, 500)
  await ui.show([
    'PaginatorProvider',
    null,
    ['NextButton'],
    carousel({ autoplay: 5000, onAutoplayPause }),
  ])
  await ui.mouse.move(300, 150)
  await ui.mouse.move(700, 500)
  await ui.press('Tab')
  expect(await ui.run('[api("c").isPlaying, pauses]')).toEqual([false, [true, false]])
})
