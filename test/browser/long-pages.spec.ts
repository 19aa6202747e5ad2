// Items that are longer than the view, and content that overflows by very little.
import { notches, sideways } from '../support/devices'
import { carousel, expect, expectNear, fullPage, items, sections, test } from './fixture'

const withLong = (minHeight) =>
  fullPage({}, [['section', { id: 'long', style: { minHeight } }, 'long'], ...sections(2)])
const notch = (size) => notches(1, 0, { size })
const INPUTS = {
  wheel: (ui, way) => ui.roll(notch(100 * way)),
  keys: (ui, way) => ui.key(way > 0 ? 'ArrowDown' : 'ArrowUp'),
  async touch(ui, way) {
    await ui.touch([300, 300], [0, -200 * way])
    await ui.rest()
  },
}

test.describe('@both', () => {
  test.use({ emulate: { hasTouch: true } })

  for (const [name, step] of Object.entries(INPUTS))
    test(`a section of 170vh shows its end before the next one, by ${name}`, async ({ ui }) => {
      await ui.show(withLong('170vh'))
      await step(ui, 1)
      await ui.expectAt('p', 0, 'long', 'bottom')
      await step(ui, 1)
      await ui.expectAt('p', 1, 's0')
      await step(ui, -1)
      await ui.expectAt('p', 0, 'long', 'bottom')
      await step(ui, -1)
      await ui.expectAt('p', 0, 'long')
      expect(await ui.pages()).toEqual([1, 0])
    })
})

test.describe('@both @firefox', () => {
  test('no part of a section of 400vh is skipped, and a scroll may rest inside it', async ({
    ui,
  }) => {
    await ui.show(withLong('400vh'))
    await ui.key('PageDown')
    expectNear(await ui.run('$("p").scrollTop / innerHeight'), 0.85, 0.01)
    await ui.run('void ($("p").scrollTop = innerHeight * 2.5)')
    await ui.rest()
    expectNear(await ui.run('$("p").scrollTop / innerHeight'), 2.5, 0.01)
    expect(await ui.pages()).toEqual([])
  })

  test("a section that exceeds the root by a phone's URL bar takes one gesture", async ({ ui }) => {
    await ui.show(withLong('112vh'))
    await ui.expectAt('p', 0, 'long', 'bottom')
    await ui.key('PageDown')
    await ui.expectAt('p', 1, 's0')
  })

  for (const [dir, far] of [
    ['ltr', 'right'],
    ['rtl', 'left'],
  ])
    test(`the far edge of a wide last item can be reached: ${dir}`, async ({ ui }) => {
      const wide = ['div', { id: 'wide', style: { width: 900 } }, 'wide']
      const first = items('i', 1, { style: { width: 600 } })
      await ui.show(
        carousel({ itemsPerPage: 'auto', dir, style: { marginRight: 'auto' } }, [...first, wide]),
      )
      for (let i = 0; i < 2; i++) await ui.roll(sideways(notch(dir === 'ltr' ? 100 : -100)))
      await ui.expectAt('c', 1, 'wide', far)
      expect(await ui.run('$("c").dataset.canScroll')).toBe('prev')
    })

  test('an overflow of 2 px makes no second page', async ({ ui }) => {
    await ui.show(carousel({ itemsPerPage: 'auto' }, items('i', 2, { style: { width: 301 } })))
    expect(await ui.run('[api("c").numPages, $("c").dataset.canScroll ?? ""]')).toEqual([1, ''])
  })
})
