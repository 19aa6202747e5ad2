// The layout under common CSS resets. Every other test page has Tailwind's preflight.
import { carousel, css, expect, expectNear, fullPage, items, ORIGIN, test } from './fixture'

const RESETS = {
  preflight: '',
  'zero margins': '*, *::before, *::after { margin: 0; padding: 0 }',
  'zero margins in a layer': '@layer reset { *, ::before, ::after { margin: 0; max-width: 100% } }',
  'all: unset': `*:where(:not(html, iframe, canvas, img, svg, video, audio)) { all: unset; display: revert }`,
  'all: unset in a layer': '@layer reset { *:where(:not(html)) { all: unset; display: revert } }',
  'block sections': 'article, aside, main, nav, section { display: block }',
}
const renderPage = { code: '(index) => h("div", { id: `i${index}` }, index)' }

for (const [name, rules] of Object.entries(RESETS))
  test.describe(name, () => {
    const show = (ui, scene) => ui.show(['div', null, css(rules), scene])

    test('a gallery ends with its last item, and sections fill the window @both @firefox @webkit', async ({
      ui,
    }) => {
      const gallery = carousel({ as: 'section', itemsPerPage: 2, initialPage: 'last' })
      await show(ui, fullPage({ as: 'main' }, [['section', null, gallery], ...items('s', 2)]))
      await ui.expectAt('c', 2, 'i4')
      expect(await ui.run('[$("c").scrollWidth, $("c").dataset.canScroll]')).toEqual([1800, 'prev'])
      await ui.key('PageDown')
      await ui.expectAt('p', 1, 's0')
      expect((await ui.box('p', 's0')).height).toBe(await ui.run('innerHeight'))
    })

    test('spacers centre an item, in a virtual list too', async ({ ui }) => {
      const props = { itemsPerPage: 3, align: 'center', numPages: 1000, initialPage: 500 }
      await show(ui, carousel({ ...props, renderPage }, [], 'VirtualCarousel'))
      expectNear((await ui.box('c', 'i500')).left, 200)
      await ui.run('api("c").goTo(0)')
      await ui.rest()
      expectNear((await ui.box('c', 'i0')).left, 200)
    })
  })

test('under a strict CSP, layers win even if the first sheet is from another origin @firefox @webkit', async ({
  ui,
}) => {
  await ui.goto(`${ORIGIN}/csp-font`)
  await expect
    .poll(() => ui.run('["height", "position"].map((name) => getComputedStyle(p)[name])'))
    .toEqual(['123px', 'sticky'])
  expect(await ui.run('violations')).toEqual([])
})

test('the arrow icons show under a reset that removes borders and is not in a layer', async ({
  ui,
}) => {
  const reset = css('* { border: 0 solid #eee }')
  await ui.show(['PaginatorProvider', null, reset, carousel(), ['NextButton', { id: 'next' }]])
  await ui.load('styles')
  expect(await ui.run('getComputedStyle($("next").firstChild).borderTop')).toBe(
    '2px solid rgb(0, 0, 0)',
  )
})
