import { carousel, expect, expectNear, fingerOf, fullPage, items, sections, test } from './fixture'

/** A gallery of 600 px, and under it a scrollbar of the same length. */
const withScrollbar = (adapter, gallery, style = { width: 600 }) =>
  adapter === 'react'
    ? ['PaginatorProvider', null, ['Scrollbar', { id: 'bar', style }], gallery]
    : ['div', null, ['div', { id: 'bar', 'data-paginator-scrollbar': 'c', style }], gallery]

const thumb = (ui) => ui.run('boxIn("bar", $("bar").firstElementChild)')
const barPoint = (ui) =>
  ui.run(
    '(({ x, y, width, height }) => [x + width / 2, y + height / 2])($("bar").firstElementChild.getBoundingClientRect())',
  )
const isDragging = (ui) => ui.run('[api("c").isDragging, $("c").hasAttribute("data-dragging")]')
async function release(ui) {
  await ui.mouse.up()
  await ui.rest()
}

test.describe('a scrollbar @both', () => {
  test('shows the position, holds the content between pages, and lands with one report @firefox @webkit', async ({
    ui,
    adapter,
  }) => {
    await ui.show(withScrollbar(adapter, carousel()))
    expectNear((await thumb(ui)).left, 0)
    expectNear((await thumb(ui)).width, 100)
    await ui.drag(await barPoint(ui), [270, 0], { release: false })
    expectNear(await ui.run('$("c").scrollLeft'), 1620)
    expectNear((await thumb(ui)).left, 270)
    expect([await ui.pages('c'), await isDragging(ui)]).toEqual([[], [true, true]])
    await release(ui)
    await ui.expectAt('c', 3, 'i3')
    expectNear((await thumb(ui)).left, 300)
    expect([await ui.pages('c'), await isDragging(ui)]).toEqual([[3], [false, false]])
  })

  test('goes to a click on its track, takes keys, and describes itself', async ({
    ui,
    adapter,
  }) => {
    await ui.show(withScrollbar(adapter, carousel()))
    await ui.mouse.click(450, 12)
    await ui.rest()
    await ui.key('ArrowLeft', 'End', 'Home', 'PageDown')
    expect(await ui.pages('c')).toEqual([4, 3, 5, 0, 1])
    const names = ['role', 'aria-controls', 'aria-orientation', 'aria-valuetext']
    expect(
      await ui.run((all) => all.map((name) => window.$('bar').getAttribute(name)), names),
    ).toEqual(['scrollbar', 'c', 'horizontal', 'Page 2 of 6'])
  })

  test('works right-to-left, vertically and in a loop', async ({ ui, adapter }) => {
    await ui.show(['div', { dir: 'rtl' }, withScrollbar(adapter, carousel())])
    expectNear((await thumb(ui)).right, 0)
    await ui.drag(await barPoint(ui), [-210, 0])
    await ui.expectAt('c', 2, 'i2')

    await ui.show(withScrollbar(adapter, carousel({ axis: 'Y' }), { height: 240 }))
    await ui.drag(await barPoint(ui), [0, 85])
    await ui.expectAt('c', 2, 'i2', 'top')

    await ui.show(withScrollbar(adapter, carousel({ loop: 'infinite' })))
    await ui.run('api("c").prev()')
    await ui.rest()
    expectNear((await thumb(ui)).right, 0)
    await ui.drag(await barPoint(ui), [-410, 0])
    await ui.expectAt('c', 1, 'i1')
    expect(await ui.pages('c')).toEqual([5, 1])
  })

  test('follows added items, and leaves a free gallery where it is released', async ({
    ui,
    adapter,
  }) => {
    await ui.show(withScrollbar(adapter, carousel({ snap: false }, items('i', 3))))
    await ui.render(withScrollbar(adapter, carousel({ snap: false })))
    await ui.rest()
    await ui.drag(await barPoint(ui), [130, 0])
    expectNear(await ui.run('$("c").scrollLeft'), 780)
  })
})

test('a scrollbar shows the pages of a virtual list under its thumb, and reports once @firefox', async ({
  ui,
}) => {
  const renderPage = { code: `(i) => h('div', { id: 'v' + i }, i)` }
  const list = carousel({ numPages: 576_001, renderPage, gap: 7 }, [], 'VirtualCarousel')
  await ui.show(withScrollbar('react', list))
  await ui.drag(await barPoint(ui), [300, 0], { release: false })
  await ui.rest()
  expectNear((await ui.box('c', 'v300000')).left, 0)
  expect(await ui.pages('c')).toEqual([])
  await release(ui)
  await ui.expectAt('c', 300_000, 'v300000')
  await ui.mouse.click(112, 12)
  await ui.rest()
  await ui.expectAt('c', 100_000, 'v100000')
  expect(await ui.pages('c')).toEqual([300_000, 100_000])
})

for (const [type, props] of [
  ['Carousel', {}],
  ['VirtualCarousel', { numPages: 5000, renderPage: { code: `(i) => h('div', { id: 'i' + i })` } }],
])
  test(`a ${type} returns from a scrollbar drag that canPaginate refuses`, async ({ ui }) => {
    const refusing = {
      canPaginate: { code: '() => false' },
      onRefuse: { code: '() => (window.refusals = (window.refusals ?? 0) + 1)' },
    }
    await ui.show(withScrollbar('react', carousel({ ...props, ...refusing }, undefined, type)))
    await ui.drag(await barPoint(ui), [300, 0])
    await ui.expectAt('c', 0, 'i0')
    expect([await ui.run('refusals'), (await thumb(ui)).left]).toEqual([1, 0])
  })

for (const type of ['FullPage', 'SnapSections'])
  test(`a scrollbar inside ${type} is no page, and drags the sections`, async ({ ui }) => {
    const pages = sections(4).map((each) => each.with(1, { ...each[1], style: { height: 600 } }))
    await ui.show(fullPage({}, [...pages, ['Scrollbar', { id: 'bar' }]]).with(0, type))
    await ui.drag(await barPoint(ui), [0, 170])
    expect([await ui.pages(), await ui.run('$("s2").getBoundingClientRect().top')]).toEqual([
      [2],
      0,
    ])
  })

test.describe('touch @both', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })

  test('a finger drags a scrollbar', async ({ ui, adapter }) => {
    await ui.show(withScrollbar(adapter, carousel()))
    const finger = fingerOf(ui)
    await finger.down([50, 12])
    for (const x of [80, 150, 220]) await finger.move([x, 16])
    await expect.poll(() => ui.run('Math.round($("c").scrollLeft)')).toBe(1020)
    await finger.up()
    await ui.rest()
    expect(await ui.pages('c')).toEqual([2])
  })
})
