import { block, css, expect, expectNear, fullPage, items, ORIGIN, sleep, test } from './fixture'

const shelf = (props, children = items('i', 9, { style: { height: 80 } })) => [
  'Carousel',
  { id: 'c', ...props },
  ...children,
]
const page = (scene) => [
  'div',
  null,
  css('#c + p { margin: 40px }'),
  scene,
  ['p', { id: 'below' }, 'text'],
]

/** Opens the HTML that a server renders of a scene. */
async function serve(ui, scene) {
  await ui.goto(`${ORIGIN}/site`)
  await ui.run(
    (one) => void (sessionStorage.html = window.renderToString(window.toReact(one))),
    scene,
  )
  await ui.goto(`${ORIGIN}/server`)
  await ui.rest()
}

async function hydrate(ui, scene) {
  await ui.run((one) => window.hydrate(one), scene)
  await expect.poll(() => ui.run('!!document.querySelector("[data-active]")')).toBe(true)
  await ui.rest()
}

/** The bounding box of every element that has an id and is visible in the window. */
const shown = (ui) =>
  ui.run(() =>
    Object.fromEntries(
      [...document.querySelectorAll('#app [id]')]
        .map((node) => [node.id, node.getBoundingClientRect()])
        .filter(
          ([, box]) =>
            box.right > 2 &&
            box.left < innerWidth - 20 &&
            box.top < innerHeight - 2 &&
            box.bottom > 2,
        )
        .map(([id, box]) => [id, [box.left, box.top, box.width, box.height]]),
    ),
  )

async function expectStill(ui, scene) {
  const before = await shown(ui)
  await hydrate(ui, scene)
  const after = await shown(ui)
  const moved = Object.keys(before).filter((id) =>
    before[id].some((value, i) => !(Math.abs(value - after[id]?.[i]) <= 1)),
  )
  expect(moved.map((id) => `${id}: ${before[id]} to ${after[id]}`)).toEqual([])
}

const heights = [100, 300, 200, 60].map((height, i) => [
  'div',
  { id: `i${i}`, style: { height, marginBlock: 10 } },
])

test.describe('nothing moves at hydration @firefox @webkit', () => {
  for (const [name, scene] of Object.entries({
    padding: shelf({ itemsPerPage: 3, gap: 16, style: { paddingInline: 24 } }),
    'padding, right to left': shelf({
      itemsPerPage: 2.5,
      dir: 'rtl',
      style: { paddingInline: 24 },
    }),
    'a full-bleed shelf': shelf(
      { itemsPerPage: 'auto', gap: 16, style: { paddingInline: 'max(16px, calc(50vw - 300px))' } },
      items('i', 9, { style: { width: 180 } }),
    ),
    'a centred loop of three to a page': shelf({
      itemsPerPage: 3,
      gap: 16,
      loop: true,
      align: 'center',
    }),
    'a centred loop that peeks': shelf({ itemsPerPage: 1.4, gap: 16, loop: true, align: 'center' }),
    'a loop with scroll padding': shelf({ itemsPerPage: 2, gap: 16, loop: true, scrollPadding: 8 }),
    autoHeight: shelf({ autoHeight: true }, heights),
    'sections below padding': fullPage({ style: { paddingTop: 60 } }),
  }))
    test(name, async ({ ui }) => {
      await serve(ui, page(scene))
      await expectStill(ui, page(scene))
    })

  test('a loop is on its page after a reload', async ({ ui, engine }) => {
    const scene = shelf({ loop: true, itemsPerPage: 3, align: 'center', scrollBy: 'item' })
    await serve(ui, scene)
    await hydrate(ui, scene)
    await ui.run('api("c").goTo(2)')
    await ui.rest()
    await ui.run('setTimeout(() => location.reload())')
    await sleep(1000)
    await ui.rest()
    await expectStill(ui, scene)
    // Only Firefox restores the position of an element.
    expect(await ui.run('api("c").page')).toBe(engine === 'firefox' ? 2 : 0)
  })
})

test.describe('the start page shows before any script runs', () => {
  for (const [name, [scene, wanted]] of Object.entries({
    'a photo': [shelf({ initialPage: 2 }), 2],
    'a padded photo': [shelf({ page: 2, gap: 8, style: { paddingInline: 24 } }), 2],
    'three to a padded page': [
      shelf({ initialPage: 1, itemsPerPage: 3, gap: 8, style: { paddingInline: 24 } }),
      1,
    ],
    'two and a half to a page': [shelf({ initialPage: 2, itemsPerPage: 2.5, gap: 8 }), 2],
    'the last': [shelf({ initialPage: 'last', itemsPerPage: 2 }), 4],
    'in a centred loop': [
      shelf({ initialPage: 3, itemsPerPage: 1.5, loop: true, align: 'center' }),
      3,
    ],
    'with its own height': [shelf({ initialPage: 2, autoHeight: true }, heights), 2],
    'a section': [fullPage({ id: 'c', initialPage: 2 }, [['Dots'], ...items('s', 4)]), 2],
  }))
    test(name, async ({ ui }) => {
      await serve(ui, page(scene))
      await expectStill(ui, page(scene))
      expect([await ui.run('api("c").page'), await ui.pages('c')]).toEqual([wanted, []])
    })

  test('below the fold, it does not scroll the document', async ({ ui }) => {
    await serve(ui, ['div', null, block(2000), shelf({ initialPage: 2 })])
    expectNear((await ui.box('c', 'i2')).left, 0)
    expect(await ui.run('scrollY')).toBe(0)
  })

  test('a visitor who swipes away from it before hydration stays on the new page', async ({
    ui,
  }) => {
    const scene = shelf({ initialPage: 2 })
    await serve(ui, scene)
    await ui.run('$("c").scrollBy(800, 0)')
    await expectStill(ui, scene)
    await ui.expectAt('c', 3, 'i3')
  })
})
