import { block, carousel, expect, expectNear, items, SWIPE, test } from './fixture'

const marked = (ui, name) =>
  ui.run(`[...document.querySelectorAll('[${name}]')].map(({ id }) => id)`)
const go = async (ui, call) => {
  await ui.run(`api('c').${call}`)
  await ui.rest()
}
const widths = (...sizes) =>
  sizes.map((width, i) => ['div', { id: `i${i}`, style: { width } }, `i${i}`])

test.describe('@both @firefox', () => {
  test('items share the viewport, and the last page aligns with the end edge', async ({ ui }) => {
    await ui.show(carousel({ itemsPerPage: 3, gap: 15 }, items('i', 7)))
    expect(await ui.box('c', 'i1')).toMatchObject({
      left: expect.closeTo(205, 1),
      width: expect.closeTo(190, 1),
    })
    expect(await ui.run('[api("c").numPages, $("c").dataset.canScroll]')).toEqual([3, 'next'])
    await ui.roll(SWIPE.right)
    await ui.expectAt('c', 1, 'i3')
    expect(await marked(ui, 'data-active')).toEqual(['i3', 'i4', 'i5'])
    expect(
      await ui.run(
        '["prev", "next"].map((side) => getComputedStyle($("c")).getPropertyValue("--snappy-" + side))',
      ),
    ).toEqual(['615px', '205px'])
    await ui.roll(SWIPE.right)
    await ui.expectAt('c', 2, 'i6', 'right')
    expect(await marked(ui, 'data-visible')).toEqual(['i4', 'i5', 'i6'])
    expect(await ui.run('$("c").dataset.canScroll')).toBe('prev')
  })

  test('a fractional itemsPerPage shows part of the next item, and scrollBy="item" adds no redundant page', async ({
    ui,
  }) => {
    await ui.show(carousel({ itemsPerPage: 2.5, scrollBy: 'item' }))
    expect(await ui.run('[$("i0").offsetWidth, api("c").numPages]')).toEqual([240, 5])
    await go(ui, 'goTo("last")')
    await ui.expectAt('c', 4, 'i5', 'right')
  })

  test('auto takes the width of each item', async ({ ui }) => {
    await ui.show(carousel({ itemsPerPage: 'auto' }, widths(200, 350, 100, 300, 400, 150)))
    await go(ui, 'next()')
    await ui.expectAt('c', 1, 'i2')
    expect(await ui.run('api("c").numPages')).toBe(3)
  })

  test('scrollPadding shows the neighbours', async ({ ui }) => {
    await ui.show(carousel({ scrollPadding: 50 }))
    await ui.expectAt('c', 0, 'i0')
    await go(ui, 'next()')
    expect(await ui.box('c', 'i1')).toMatchObject({ left: 50, right: 50 })
  })

  for (const [align, left] of [
    ['start', 0],
    ['center', 200],
    ['end', 400],
  ]) {
    test(`containScroll={false} lets each item reach the ${align}`, async ({ ui }) => {
      await ui.show(carousel({ itemsPerPage: 3, align, containScroll: false }))
      for (const page of [0, 5, 2]) {
        await go(ui, `goTo(${page})`)
        expectNear((await ui.box('c', `i${page}`)).left, left)
      }
    })
  }

  for (const [align, side] of [
    ['start', 'left'],
    ['end', 'right'],
  ])
    for (const itemsPerPage of [2.5, 'auto'])
      test(`containScroll={false} with scrollPadding aligns items to the ${align}, at ${itemsPerPage} a page`, async ({
        ui,
      }) => {
        const props = { itemsPerPage, align, containScroll: false, gap: 10, scrollPadding: 40 }
        await ui.show(carousel(props, widths(200, 200, 200, 200, 200, 200)))
        for (const page of [0, 5]) {
          await go(ui, `goTo(${page})`)
          expectNear((await ui.box('c', `i${page}`))[side], 40)
        }
      })

  test('it works on the Y axis and right to left', async ({ ui }) => {
    await ui.show(carousel({ axis: 'Y', itemsPerPage: 2, gap: 10 }))
    await ui.roll(SWIPE.down)
    await ui.expectAt('c', 1, 'i2', 'top')
    await ui.show(carousel({ dir: 'rtl', itemsPerPage: 2, gap: 10 }))
    await ui.roll(SWIPE.left)
    await ui.expectAt('c', 1, 'i2', 'right')
  })

  test('a media query overrides itemsPerPage, and the same item stays in view', async ({ ui }) => {
    const css = [
      'style',
      null,
      '@media (max-width: 700px) { .shelf { --snappy-items-per-page: 1 } }',
    ]
    await ui.show([
      'div',
      null,
      css,
      carousel({ itemsPerPage: 3, className: 'shelf', initialPage: 1 }),
    ])
    await ui.resize({ width: 650, height: 600 })
    await ui.rest()
    await ui.expectAt('c', 3, 'i3')
  })

  test('snap={false} rests anywhere, and Next brings in the first item that is cut off', async ({
    ui,
  }) => {
    await ui.show(carousel({ snap: false, itemsPerPage: 3 }, items('i', 12)))
    await ui.run('$("c").scrollLeft = 130')
    await ui.rest()
    expect(await ui.run('$("c").scrollLeft')).toBe(130)
    await go(ui, 'next()')
    await ui.expectAt('c', 3, 'i3')
    await ui.roll([[0, 70, 0]])
    expectNear(await ui.run('$("c").scrollLeft'), 670, 25)
    await ui.run('$("c").scrollLeft = 1770')
    await ui.rest()
    await go(ui, 'next()')
    await ui.expectAt('c', 9, 'i11', 'right')
  })

  for (const loop of [false, 'infinite'])
    test(`snap={false} with loop=${loop} keeps its place when hidden and resized`, async ({
      ui,
    }) => {
      const restyle = async (name, value) => {
        await ui.run(`$("box").style.${name} = "${value}"`)
        await ui.rest()
      }
      const gallery = carousel({ snap: false, loop, initialPage: 3, style: { width: '100%' } })
      await ui.show(['div', { id: 'box', style: { width: 600, display: 'none' } }, gallery])
      await restyle('display', '')
      await ui.expectAt('c', 3, 'i3')
      await ui.run('$("c").scrollLeft += 50')
      await ui.rest()
      await restyle('width', '401px')
      expectNear((await ui.box('c', 'i3')).left, -50)
      await restyle('display', 'none')
      await restyle('display', '')
      expectNear((await ui.box('c', 'i3')).left, -50)
      expect(await ui.pages('c')).toEqual([])
    })

  test('autoHeight follows the visible items', async ({ ui }) => {
    await ui.show([
      'Carousel',
      { id: 'c', autoHeight: true },
      ...[100, 250].map((height) => ['div', null, block(height)]),
    ])
    expect(await ui.run('$("c").offsetHeight')).toBe(100)
    await go(ui, 'next()')
    expect(await ui.run('$("c").offsetHeight')).toBe(250)
  })

  test('a click moves nothing, unless selectOnClick is set', async ({ ui }) => {
    await ui.show(carousel({ itemsPerPage: 2.5, scrollBy: 'item' }))
    await ui.click('#i1')
    expect(await ui.pages('c')).toEqual([])
    await ui.render(carousel({ itemsPerPage: 2.5, scrollBy: 'item', selectOnClick: true }))
    await ui.click('#i1')
    await ui.expectAt('c', 1, 'i1')
  })

  test('no items, one item and fewer than fit stay usable', async ({ ui }) => {
    await ui.show(null)
    for (const [count, pages] of [
      [0, 0],
      [1, 1],
      [2, 1],
      [6, 2],
    ]) {
      await ui.render(carousel({ itemsPerPage: 3 }, items('i', count)))
      await ui.roll(SWIPE.right)
      expect(await ui.run('[api("c").numPages, api("c").page]')).toEqual([
        pages,
        Math.max(0, pages - 1),
      ])
    }
  })

  test('itemsPerPage of 0 shows one item, and a warning names it', async ({ ui }) => {
    await ui.show(carousel({ itemsPerPage: 0 }))
    await go(ui, 'next()')
    await ui.expectAt('c', 1, 'i1')
    expect(await ui.run('warnings')).toEqual([expect.stringMatching(/items-?per-?page/i)])
  })

  test('items are named as slides, but keep a name of their own', async ({ ui }) => {
    await ui.show(
      carousel({}, [
        ...items('i', 2),
        ['div', { id: 'own', 'aria-label': 'Sale' }],
        ['a', { id: 'link', href: '#' }],
      ]),
    )
    expect(
      await ui.run(
        '["c", "i1", "own", "link"].map((id) => [$(id).role, $(id).ariaRoleDescription, $(id).ariaLabel])',
      ),
    ).toEqual([
      ['region', 'carousel', 'Gallery'],
      ['group', 'slide', '2 of 4'],
      ['group', 'slide', 'Sale'],
      [null, null, null],
    ])
  })
})

test('controls and usePaginator follow the gallery', async ({ ui }) => {
  await ui.show([
    'PaginatorProvider',
    null,
    ['PrevButton', { id: 'prev' }],
    carousel({ itemsPerPage: 4 }),
    ['Dots', { numbered: true }],
    ['NextButton', { id: 'next' }],
  ])
  const state = () =>
    ui.run(
      '[$("prev").disabled, $("next").disabled, document.querySelector("[aria-current]").textContent, api("c").visibleItems]',
    )
  expect(await state()).toEqual([true, false, '1', [0, 1, 2, 3]])
  await ui.click('[data-control=dots] > :last-child')
  expect(await state()).toEqual([false, true, '2', [2, 3, 4, 5]])
})

test.describe('data-edge-fade @both', () => {
  /** The lengths of the two fades, from the stops of the mask's gradient. */
  async function fadesOf(ui, props) {
    await ui.show(null)
    await ui.load('styles')
    await ui.render(carousel({ 'data-edge-fade': '', gap: 20, ...props }, items('i', 12)))
    await ui.run(props.autoplay ? 'frame().then(frame)' : 'api("c").next(), rest()')
    const mask = await ui.run('getComputedStyle($("c")).maskImage')
    return [/0\) (?:min\()?(\d+)px/, /100% - (?:min\()?(\d+)px/].map(
      (stop) => +(stop.exec(mask)?.[1] ?? 0),
    )
  }

  test('fades a cut-off item, but not a whole one', async ({ ui }) => {
    expect(await fadesOf(ui, { itemsPerPage: 3.5 })).toEqual([0, 48])
    expect(await fadesOf(ui, { itemsPerPage: 3, scrollPadding: 40 })).toEqual([40, 40])
  })

  test('fades both edges of a marquee', async ({ ui }) => {
    const props = { itemsPerPage: 3, loop: true, autoplay: { speed: 0.01 } }
    expect(await fadesOf(ui, props)).toEqual([48, 48])
  })
})
