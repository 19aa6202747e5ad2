// A page with all the parts of a scroll story, navigated forward and back with each input type.
import { notches, reverse, swipe } from '../support/devices'
import { block, carousel, expect, expectNear, items, test } from './fixture'

const page = [
  'div',
  null,
  ['header', { style: { position: 'sticky', top: 0, height: 60, zIndex: 3 } }, 'Shop'],
  block(340),
  [
    'StoryStack',
    { id: 'p', effect: { code: 'effects.stack' }, style: { scrollMarginTop: 60 } },
    ['section', null, ['p', { 'data-step': '' }, 'Light']],
    ['section', null, carousel({ 'data-step': '' }, items('i', 2))],
    [
      'section',
      { id: 'film' },
      ['video', { id: 'video', src: '/snow.webm', 'data-autoplay': '', muted: true, loop: true }],
    ],
  ],
  block(1500),
]

const flick = swipe({ peak: 8, decay: 130, coast: 450 })
const roll = (events) => (ui, way) => ui.roll(way > 0 ? events : reverse(events), [700, 450])
const INPUTS = {
  trackpad: roll(flick),
  wheel: roll(notches(4, 30)),
  keys: (ui, way) => ui.key(way > 0 ? 'PageDown' : 'PageUp'),
  async touch(ui, way) {
    await ui.touch([700, way > 0 ? 580 : 80], [0, -480 * way], { duration: 90 })
    await ui.rest()
  },
}

async function walk(ui, input, plays = true) {
  const go = async (way) => {
    await INPUTS[input](ui, way)
    return ui.run('[Math.round(scrollY), api("p").page, api("p").stepIndex].join()')
  }
  for (const wanted of ['340,0,0', '340,0,1', '340,1,0', '340,1,1', '340,2,0'])
    expect(await go(1)).toBe(wanted)
  expectNear(await ui.run('$("film").getBoundingClientRect().bottom'), 600)
  expect(await ui.run('$("video").paused')).toBe(!plays)
  expect(parseInt(await go(1))).toBeGreaterThan(500)
  await ui.run('scrollTo(0, 1000)')
  await expect.poll(() => ui.run('$("video").paused')).toBe(true)
  await ui.run('scrollTo(0, 640)')
  await ui.rest()
  for (const wanted of ['340,2,0', '340,1,1', '340,1,0', '340,0,1', '340,0,0'])
    expect(await go(-1)).toBe(wanted)
  expect(parseInt(await go(-1))).toBeLessThan(200)
}

for (const input of Object.keys(INPUTS))
  test.describe(input, () => {
    test.use({ emulate: { hasTouch: input === 'touch' } })

    test('navigates the whole page', async ({ ui }) => {
      await ui.show(page)
      await walk(ui, input)
    })

    test('under reduced motion', async ({ ui }) => {
      await ui.page.emulateMedia({ reducedMotion: 'reduce' })
      await ui.show(page)
      await walk(ui, input, false)
    })

    test('under Lenis', async ({ ui }) => {
      await ui.show(page, 'site')
      await ui.run('void new Lenis({ autoRaf: true, lerp: 0.3 })')
      await walk(ui, input)
    })
  })
