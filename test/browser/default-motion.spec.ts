// The presets choose their motion for each turn.
import { carousel, expect, fullPage, items, SWIPE, test } from './fixture'

const pagesOf = (elements, ...more) =>
  Array.from({ length: 4 }, (_, i) => [
    'section',
    { id: `s${i}` },
    ...more,
    ...Array.from({ length: elements }, () => ['i']),
  ])
const heavy = pagesOf(400)
const bar = ['b', { style: { position: 'fixed', top: 0 } }]

/** Notes how many scrolls the root leaves to the browser. */
async function show(ui, scene) {
  await ui.show(scene)
  await ui.run(() => {
    const { scrollTo } = Element.prototype
    window.smooth = 0
    Element.prototype.scrollTo = function (options) {
      if (options.behavior === 'smooth') window.smooth++
      scrollTo.call(this, options)
    }
  })
}

/** Whether the browser makes the move that this code starts. */
async function isBrowsers(ui, code = 'api("p").next()') {
  await ui.run(`smooth = 0; ${code}`)
  await ui.rest()
  return (await ui.run('smooth')) > 0
}

test('a swipe over heavy pages is one turn, which the browser makes @both @firefox', async ({
  ui,
}) => {
  await show(ui, fullPage({}, heavy))
  await ui.roll(SWIPE.down)
  await ui.expectAt('p', 1, 's1')
  expect(await ui.run('[smooth, motions, warnings]')).toEqual([1, ['p start', 'p end'], []])
})

test('so is a turn of a heavy gallery, in right-to-left text too', async ({ ui }) => {
  await show(ui, carousel({ dir: 'rtl' }, heavy))
  expect(await isBrowsers(ui, 'api("c").next()')).toBe(true)
  await ui.expectAt('c', 1, 's1', 'right')
})

test('so is a turn among thousands of light pages', async ({ ui }) => {
  await show(ui, fullPage({}, items('s', 2500)))
  expect(await isBrowsers(ui)).toBe(true)
  await ui.expectAt('p', 1, 's1')
})

test('heavy virtual pages arrive', async ({ ui }) => {
  const code = '(i) => h("div", { id: "s" + i }, ...Array.from({ length: 400 }, () => h("i")))'
  const props = { id: 'p', numPages: 1000, initialPage: 500, renderPage: { code } }
  await show(ui, ['VirtualFullPage', props])
  expect(await isBrowsers(ui)).toBe(true)
  await ui.expectAt('p', 501, 's501')
})

for (const [name, scene, code] of [
  ['a scrollDuration, even of the default length @both', fullPage({ scrollDuration: 250 }, heavy)],
  ['a duration for one move', fullPage({}, heavy), 'api("p").goTo(1, { duration: 300 })'],
  ['the default length for one move', fullPage({}, heavy), 'api("p").goTo(1, { duration: 250 })'],
  ['a far jump', fullPage({}, heavy), 'api("p").goTo(3)'],
  ['an effect', ['FxFullPage', { id: 'p', effect: { code: 'effects.fade' } }, ...heavy]],
  ['a loop', carousel({ id: 'p', loop: true }, heavy)],
])
  test(`heavy pages keep the spring with ${name}`, async ({ ui }) => {
    await show(ui, scene)
    expect(await isBrowsers(ui, code)).toBe(false)
    expect(await ui.run('motions')).toEqual(['p start', 'p end'])
  })

test("a retarget of the browser's turn goes on from its place and its speed", async ({ ui }) => {
  await show(ui, fullPage({}, heavy))
  const positions = await ui.run(async () => {
    const root = window.$('p')
    const seen = []
    window.api('p').next()
    while (root.scrollTop < 150) await window.frame()
    window.api('p').next()
    while (!window.motions.includes('p end')) seen.push(root.scrollTop, await window.frame())
    return seen.filter((_, i) => i % 2 === 0)
  })
  // The browser would start the second move from rest.
  expect(await ui.run('smooth')).toBe(1)
  expect(positions).toEqual(positions.toSorted((a, b) => a - b))
  await ui.expectAt('p', 2, 's2')
})

test.describe('after a turn that stalled', () => {
  const stalling = `api('p').next(); frame().then(frame).then(frame).then(() => {
    for (const end = performance.now() + 150; performance.now() < end; );
  })`

  test('the browser takes the pages that the compositor cannot carry @both', async ({ ui }) => {
    await show(ui, fullPage({}, pagesOf(1, bar)))
    expect(await isBrowsers(ui, stalling)).toBe(false)
    expect(await isBrowsers(ui)).toBe(true)
    await ui.expectAt('p', 2, 's2')
  })

  test('light pages keep the spring', async ({ ui }) => {
    await show(ui, fullPage({}, pagesOf(1)))
    await isBrowsers(ui, stalling)
    expect(await isBrowsers(ui)).toBe(false)
  })
})
