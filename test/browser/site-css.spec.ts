import {
  block,
  carousel,
  css,
  expect,
  expectNear,
  fullPage,
  items,
  sections,
  SWIPE,
  test,
} from './fixture'

const styleOf = (ui, id, name) => ui.run(`getComputedStyle($('${id}')).${name}`)

test.describe('@both @firefox', () => {
  for (const sheets of [
    ['tailwind', 'styles'],
    ['styles', 'tailwind'],
  ])
    test(`Tailwind's utilities win, and its reset strips nothing: ${sheets}`, async ({ ui }) => {
      const button = (id, className) => [
        'button',
        { id, className, 'data-control': 'next' },
        'Next',
      ]
      await ui.show([
        'div',
        null,
        [
          'Carousel',
          { id: 'c', className: 'h-96 gap-4 md:[--snappy-items-per-page:3]' },
          ...items('i', 6),
        ],
        [
          'Carousel',
          { id: 'd', className: 'hidden md:flex' },
          ...items('j', 4, { className: 'basis-1/3' }),
        ],
        fullPage({ className: 'h-96' }, items('s', 2, { className: 'overflow-hidden' })),
        button('plain'),
        button('blue', 'bg-blue-600'),
      ])
      await ui.load(...sheets)
      const width = await ui.run('$("c").clientWidth')
      expectNear((await ui.box('c', 'i0')).width, (width - 32) / 3)
      expectNear((await ui.box('d', 'j0')).width, width / 3)
      expect(await ui.run('[$("c").offsetHeight, $("p").offsetHeight, api("c").numPages]')).toEqual(
        [384, 384, 2],
      )
      expect([
        await styleOf(ui, 's0', 'overflowY'),
        await styleOf(ui, 'plain', 'borderTopWidth'),
      ]).toEqual(['hidden', '1px'])
      expect(await styleOf(ui, 'blue', 'backgroundColor')).toMatch(/^oklch\(0.546/)
      await ui.resize({ width: 600, height: 600 })
      expect(await styleOf(ui, 'd', 'display')).toBe('none')
    })

  test("a layer of the page's own wins, and the hidden attribute hides", async ({ ui }) => {
    await ui.show([
      'div',
      null,
      css('@layer reset, app; @layer reset { #p { height: 200px } }'),
      fullPage(),
      carousel({ hidden: true }),
    ])
    expect(await ui.run('[$("p").offsetHeight, $("c").offsetHeight]')).toEqual([200, 0])
  })

  test('sections hold their absolute children, and a fixed menu is in front and unclipped', async ({
    ui,
  }) => {
    const dropDown = [
      'div',
      { id: 'drop', style: { position: 'absolute', top: 30, width: 99, height: 99 } },
    ]
    const hidden = [
      'input',
      { id: 'check', type: 'checkbox', style: { position: 'absolute', width: 1, height: 1 } },
    ]
    await ui.show(
      fullPage({}, [
        ['div', { style: { position: 'fixed', top: 0, width: 200, height: 30 } }, dropDown],
        ['section', { id: 'tall' }, block(1400), ['label', { id: 'label' }, hidden, 'agree']],
        [
          'section',
          { id: 's1' },
          ['p', { id: 'hint', style: { position: 'absolute', top: 0, margin: 0 } }, 'hint'],
        ],
        ...items('t', 2),
      ]),
    )
    expect([
      (await ui.box('s1', 'hint')).top,
      await ui.run('document.elementFromPoint(50, 80).id'),
    ]).toEqual([0, 'drop'])
    await ui.run('$("tall").scrollTop = 9999')
    await ui.click('#label')
    await ui.expectAt('p', 0, 'tall')
  })

  test("the browser's body margin adds no scrollbar", async ({ ui }) => {
    await ui.show(fullPage())
    await ui.run('document.body.removeAttribute("style")')
    expect(
      await ui.run('[document.documentElement.scrollHeight, $("p").getBoundingClientRect().left]'),
    ).toEqual([600, 0])
  })

  test('the children of display: contents wrappers are pages, later ones too', async ({ ui }) => {
    const scene = (count) =>
      fullPage({}, [
        [
          'div',
          { id: 'w', style: { display: 'contents' } },
          ['div', { id: 'x', style: { display: 'contents' } }, ...sections(count)],
        ],
        ...items('t', 1),
      ])
    await ui.show(scene(2))
    await ui.render(scene(3))
    await ui.roll(SWIPE.down)
    await ui.expectAt('p', 1, 's1')
    expect(await ui.run('[api("p").numPages, $("s2").offsetHeight]')).toEqual([4, 600])
  })

  test('an announcement is never visible', async ({ ui }) => {
    await ui.show([
      'div',
      { role: 'dialog', style: { transform: 'translate(50px, 200px)' } },
      carousel(),
    ])
    await ui.run('api("c").next()')
    await ui.rest()
    const live = 'document.querySelector("[role=dialog] [aria-live]")'
    expect(
      await ui.run(
        `[${live}.textContent, ${live}.offsetWidth, getComputedStyle(${live}).clipPath]`,
      ),
    ).toEqual(['Page 2 of 6', 1, 'inset(50%)'])
  })

  test('a paginator that nobody has moved stays at its start', async ({ ui }) => {
    const all = [['div', { id: 'all', key: 'all' }]]
    await ui.show(carousel({}, all))
    await ui.render(carousel({}, [...items('i', 4), ...all]))
    await ui.rest()
    await ui.expectAt('c', 0, 'i0')
    await ui.render(carousel({}, [...items('i', 4).reverse(), ...all]))
    await ui.rest()
    await ui.expectAt('c', 0, 'i3')
    expect(await ui.pages('c')).toEqual([])
  })

  test('an element that replaces the current page is shown', async ({ ui }) => {
    const [a, b, c, d, e] = sections(5)
    await ui.show(fullPage({ initialPage: 1 }, [a, b, c]))
    await ui.render(fullPage({ initialPage: 1 }, [e, a, d, c]))
    await ui.rest()
    await ui.expectAt('p', 2, 's3')
  })
})

test('print gives every section whole, and keeps the page @both', async ({ ui }) => {
  await ui.show(
    fullPage({ initialPage: 2 }, [['section', { id: 'tall' }, block(2500)], ...sections(3)]),
  )
  const pdf = (await ui.page.pdf()).toString('latin1')
  expect(pdf.match(/\/Type \/Page\b/g).length).toBeGreaterThanOrEqual(6)
  await ui.page.emulateMedia({ media: 'print' })
  await ui.rest()
  expect(await ui.run('$("tall").offsetHeight')).toBe(2500)
  await ui.page.emulateMedia({ media: 'screen' })
  await ui.rest()
  await ui.expectAt('p', 2, 's1')
  expect(await ui.pages()).toEqual([])
})

test.describe('a shelf imposes no minimum width @both @firefox @webkit', () => {
  const cards = items('i', 12, { style: { whiteSpace: 'nowrap', paddingInline: 150 } })
  const shelf = (props) => ['Carousel', { id: 'c', itemsPerPage: 3, gap: 10, ...props }, ...cards]
  const deep = (scene, depth = 7) => (depth ? ['div', null, deep(scene, depth - 1)] : scene)
  const inside = (style, scene) => ['div', { style }, deep(scene)]
  const column = { display: 'flex', flexDirection: 'column', alignItems: 'center' }

  for (const [name, scene] of [
    ['a flex child, at any depth', inside({ display: 'flex' }, shelf({}))],
    ['a grid column', inside({ display: 'grid' }, shelf({ containScroll: false }))],
    ['a centring column', inside(column, shelf({ loop: true }))],
    ['a dialog', ['dialog', { open: true }, shelf({ itemsPerPage: 'auto' })]],
  ])
    test(`in ${name}, and does not collapse`, async ({ ui }) => {
      await ui.show(scene)
      const room = await ui.run('innerWidth - $("c").offsetWidth')
      expect([room >= 0, room < 60]).toEqual([true, true])
      await ui.run('api("c").goTo(1)')
      await ui.rest()
      expect(await ui.run('api("c").page')).toBe(1)
    })
})

test.describe('to the host page, a root is an ordinary block @both @firefox @webkit', () => {
  const shelf = (props, children = items('i', 9)) => [
    'Carousel',
    { id: 'c', ...props },
    ...children,
  ]

  for (const margin of [16, -16])
    test(`with a margin of ${margin} px`, async ({ ui }) => {
      const style = { paddingInline: 16 }
      await ui.show(['div', { id: 'page', style }, shelf({ style: { marginInline: margin } })])
      const { left, right } = await ui.box('page', 'c')
      expect([left, right]).toEqual([16 + margin, 16 + margin])
    })

  test('that updates after a resize that changes only its padding', async ({ ui }) => {
    await ui.resize({ width: 520, height: 600 })
    await ui.show(
      shelf({ loop: true, itemsPerPage: 4, style: { paddingInline: 'calc(50vw - 240px)' } }),
    )
    await ui.resize({ width: 800, height: 600 })
    await ui.rest()
    const visible = await ui.run(
      '[...document.querySelectorAll("[data-visible]")].map(({ id }) => id)',
    )
    expect(visible).toEqual(['i0', 'i1', 'i2', 'i3', 'i4', 'i5', 'i7', 'i8'])
    expectNear((await ui.box('c', 'i7')).left, -80)
  })

  test('with no library node added beside it', async ({ ui }) => {
    await ui.show(['div', { id: 'stack' }, shelf({}), ['p']])
    await ui.run('api("c").next()')
    await ui.rest()
    expect(await ui.run('$("stack").children.length')).toBe(2)
  })

  for (const rule of [
    '#c > :not(:last-child) { margin-right: 16px }',
    '#c > * + * { margin-left: 16px }',
  ])
    test(`whose cards are spaced by ${rule}`, async ({ ui }) => {
      await ui.show([
        'div',
        null,
        css(rule),
        shelf({ loop: true, itemsPerPage: 3, scrollBy: 'item', style: { width: 632 } }),
      ])
      await ui.run('api("c").prev()')
      await ui.rest()
      for (const [i, id] of ['i8', 'i0', 'i1'].entries()) {
        expectNear((await ui.box('c', id)).left, 216 * i)
        expectNear((await ui.box('c', id)).width, 200)
      }
    })

  test("whose autoHeight counts margins, and shows a tall slide's top on Tab", async ({ ui }) => {
    const field = (id) => ['button', { id }, id]
    const style = { marginBlock: 20 }
    await ui.show(
      shelf({ autoHeight: true }, [
        ['div', { id: 'short', style: { ...style, height: 60 } }, field('first')],
        ['div', { id: 'tall', style }, block(400), field('foot')],
      ]),
    )
    expect(await ui.run('$("c").offsetHeight')).toBe(100)
    await ui.run('$("first").focus()')
    await ui.key('Tab')
    const { top, bottom } = await ui.box('c', 'tall')
    expect([top, Math.round(bottom)].map(Math.abs)).toEqual([20, 20])
  })

  for (const [name, rules] of Object.entries({
    nested: '@layer app { @layer utilities { #c { gap: 7px } } }',
    'of MUI': '@layer mui.global, mui.sx; @layer mui.sx { #c { gap: 7px } }',
    'declared late': `${'.a { color: red } '.repeat(60)} @layer low, high; @layer low { #c { gap: 7px } }`,
  }))
    test(`whose styles a site's cascade layer overrides: ${name}`, async ({ ui }) => {
      await ui.show(['div', null, css(rules), shelf({})])
      expect(await styleOf(ui, 'c', 'columnGap')).toBe('7px')
      // Insert another style sheet before all the others, after mount.
      await ui.run(() => {
        const textContent = '@layer first { #c { overflow-y: scroll } }'
        document.head.prepend(Object.assign(document.createElement('style'), { textContent }))
      })
      await expect.poll(() => styleOf(ui, 'c', 'overflowY')).toBe('scroll')
    })
})

test("an effect's z-index stays inside the root @firefox @webkit", async ({ ui }) => {
  const header = [
    'div',
    { id: 'header', style: { position: 'fixed', top: 0, width: 800, height: 99, zIndex: 10 } },
  ]
  const flow = {
    id: 'c',
    effect: { code: 'effects.coverFlow' },
    style: { willChange: 'auto', height: 300 },
  }
  await ui.show(['div', null, header, ['FxCarousel', flow, ...items('i', 3)]])
  expect(await ui.run('document.elementFromPoint(400, 50).id')).toBe('header')
})

test('a gallery that comes after a FullPage has its gap @both', async ({ ui }) => {
  await ui.show(fullPage())
  await ui.render(
    fullPage({}, [['section', { id: 's0', key: 's0' }, carousel({ itemsPerPage: 2, gap: 20 })]]),
  )
  expectNear((await ui.box('c', 'i0')).width, 290)
})

test('React and the element together declare our layer once', async ({ ui }) => {
  await ui.show([
    'div',
    null,
    css('p { margin: 0 }'),
    carousel(),
    ['snappy-paginator', null, ...items('j', 2)],
  ])
  await ui.rest()
  await ui.run('void (window.first = document.styleSheets[0])')
  await ui.rest()
  expect(await ui.run('first === document.styleSheets[0]')).toBe(true)
})

// Each new style sheet makes the browser recalculate style and layout for the whole document.
for (const [name, scene] of Object.entries({
  'a loop': carousel({ loop: true }),
  'a loop with peeking neighbours': carousel({ loop: true, scrollPadding: 40 }),
  'a pin': ['div', null, block(900), ['StoryFullPage', { id: 'p', pin: true }, ...sections(2)]],
}))
  test(`${name} adds all its sheets before it forces a layout @both`, async ({ ui }) => {
    await ui.show(null)
    await ui.run(() => {
      window.counts = new Set()
      for (const key of ['clientWidth', 'clientHeight', 'scrollLeft', 'scrollTop']) {
        const { get, set } = Object.getOwnPropertyDescriptor(Element.prototype, key)
        Object.defineProperty(Element.prototype, key, {
          set,
          get() {
            window.counts.add(document.adoptedStyleSheets.length)
            return get.call(this)
          },
        })
      }
    })
    await ui.render(scene)
    expect(await ui.run('[...counts]')).toEqual([2])
  })
