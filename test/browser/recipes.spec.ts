// Runs the samples of docs/recipes.md.
import { carousel, expect, expectNear, fullPage, SWIPE, test } from './fixture'

for (const code of ['gsapScrollTo', 'motionScrollTo'])
  test(`${code} animates both axes, and can be retargeted`, async ({ ui }) => {
    const props = { scrollTo: { code }, scrollDuration: 600 }
    await ui.show(
      fullPage(props, [
        ['section', null, carousel({ ...props, dir: 'rtl' })],
        ['section'],
        ['section', { id: 'last' }],
      ]),
      'recipes',
    )
    await ui.run(
      'window.seen = new Set(), $("c").addEventListener("scroll", () => seen.add($("c").scrollLeft))',
    )
    await ui.roll(SWIPE.left)
    await ui.expectAt('c', 1, 'i1')
    await ui.press('PageDown')
    await ui.key('PageDown')
    await ui.expectAt('p', 2, 'last')
    expect(await ui.run('[seen.size > 5, warnings, motions]')).toEqual([
      true,
      [],
      ['c start', 'c end', 'p start', 'p end'],
    ])
  })

test('the exit animation runs on the page that is left, and is gone on return', async ({ ui }) => {
  await ui.app('Chapters', 'recipes')
  await ui.run(
    'addEventListener("animationend", ({ target }) => (window.left ??= []).push(target.textContent))',
  )
  await ui.key('PageDown', 'PageUp')
  expect(await ui.run('[left, getComputedStyle(document.querySelector("h2")).opacity]')).toEqual([
    ['One', 'Two'],
    '1',
  ])
})

test("shadcn's parts make a carousel, with the classes of its examples", async ({ ui }) => {
  await ui.app(
    `() => h(Shadcn.Carousel, { id: 'all', opts: { loop: true }, style: { width: 596, margin: 60 } },
      h(Shadcn.CarouselContent, { id: 'c', className: '-ml-1' },
        [0, 1, 2, 3, 4].map((i) => h(Shadcn.CarouselItem, { key: i, className: 'basis-1/3 pl-1' }, h('p', { id: 'i' + i, className: 'h-96' }, i)))),
      h(Shadcn.CarouselPrevious, { id: 'prev' }), h(Shadcn.CarouselNext, { id: 'next' }))`,
    'recipes',
  )
  await ui.load('tailwind')
  for (const [button, first, third] of [
    ['next', 'i1', 'i3'],
    ['prev', 'i0', 'i2'],
    ['prev', 'i4', 'i1'],
  ]) {
    await ui.click(`#${button}`)
    expectNear((await ui.box('all', first)).left, 0)
    expectNear((await ui.box('all', third)).right, 0)
  }
})
