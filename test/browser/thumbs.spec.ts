import { carousel, expect, items, SWIPE, test } from './fixture'

/** The strip comes first, so that the provider has to tell it from the gallery. */
function show(ui, adapter, main = {}, props = {}, tag = 'div') {
  const isReact = adapter === 'react'
  const strip = [
    isReact ? 'Thumbs' : 'Carousel',
    {
      id: 't',
      itemsPerPage: 4,
      style: { width: 600, height: 200 },
      ...props,
      ...(!isReact && { thumbs: 'c' }),
    },
    ...items('t', 10, {}, tag),
  ]
  const next = isReact
    ? ['NextButton', { id: 'next' }]
    : ['button', { id: 'next', 'data-paginator': 'c', 'data-goto': 'next' }, 'next']
  return ui.show([
    isReact ? 'PaginatorProvider' : 'div',
    null,
    strip,
    carousel(main, items('i', 10)),
    next,
  ])
}

async function expectCurrent(ui, page) {
  await ui.rest()
  expect(
    await ui.run(
      '[api("c").page, [...$("t").querySelectorAll("[aria-current]")].map(({ id }) => id)]',
    ),
  ).toEqual([page, [`t${page}`]])
  const { left, top, right, bottom } = await ui.box('t', `t${page}`)
  expect(Math.min(left, top, right, bottom)).toBeGreaterThan(-1.5)
}

test.describe('thumbnails @both @firefox @webkit', () => {
  for (const [props, tag, arrow] of [
    [{}, 'div', 'ArrowRight'],
    [{ axis: 'y' }, 'button', 'ArrowDown'],
    [{ dir: 'rtl' }, 'div', 'ArrowLeft'],
  ])
    test(`a click or a key shows the picture, and reports once: ${JSON.stringify(props)}`, async ({
      ui,
      adapter,
    }) => {
      await show(ui, adapter, {}, props, tag)
      await ui.click('#t3')
      await ui.run('$("t1").focus()')
      await ui.key('Enter')
      await ui.run('$("t3").focus()')
      await ui.key('Space', arrow)
      await expectCurrent(ui, 4)
      await ui.key('End')
      await expectCurrent(ui, 9)
      expect(await ui.pages('c')).toEqual([3, 1, 3, 4, 9])
    })

  for (const loop of [false, true])
    test(`the current thumbnail stays in view as the gallery wraps around; the strip loops: ${loop}`, async ({
      ui,
      adapter,
    }) => {
      await show(ui, adapter, { loop: true, initialPage: 9 }, { loop })
      await expectCurrent(ui, 9)
      await ui.click('#next')
      await expectCurrent(ui, 0)
    })

  test('the wheel and a drag move the strip alone', async ({ ui, adapter }) => {
    await show(ui, adapter)
    await ui.roll(SWIPE.right, [300, 100])
    await ui.drag([500, 100], [-250, 0])
    expect([await ui.pages('c'), await ui.run('Math.round($("t").scrollLeft)')]).toEqual([[], 900])
    expect(await ui.run('document.querySelectorAll("[aria-live]").length')).toBe(1)
  })
})
