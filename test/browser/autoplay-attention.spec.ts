// Autoplay and media while the visitor is doing something else.
import { carousel, expect, items, sleep, test } from './fixture'

const video = (props) => [
  'video',
  { id: 'video', src: '/snow.webm', loop: true, muted: true, ...props },
]
const gallery = (first, props) =>
  carousel({ autoplay: 700, pauseOnHover: false, ...props }, [
    ['div', null, ...first],
    ...items('i', 3),
  ])
const turned = (ui) => expect.poll(() => ui.run('api("c").page')).toBeGreaterThan(0)

async function expectHeldUp(ui) {
  await sleep(1200)
  expect(await ui.run('[api("c").page, api("c").isPaused]')).toEqual([0, true])
}

test.describe('@both', () => {
  test('it waits for a video that the visitor has started', async ({ ui }) => {
    await ui.show(gallery([video({ controls: true })], { autoplay: false }))
    await ui.run('$("video").muted = true, $("video").play()')
    await ui.render(gallery([video({ controls: true })]))
    await expectHeldUp(ui)
    await ui.run('$("video").pause()')
    await turned(ui)
  })

  test('it does not wait for a background video', async ({ ui }) => {
    await ui.show(gallery([video()]))
    await ui.run('$("video").muted = true, $("video").play()')
    await turned(ui)
  })

  test('it waits behind a dialog', async ({ ui }) => {
    await ui.show(['div', null, gallery([]), ['dialog', { id: 'box' }, 'details']])
    await ui.run('$("box").showModal()')
    await expectHeldUp(ui)
    await ui.run('$("box").close()')
    await turned(ui)
  })

  test('it runs on beside a cookie bar that has the focus', async ({ ui }) => {
    const style = { position: 'fixed', bottom: 0 }
    const bar = ['div', { role: 'dialog', 'aria-modal': 'true', style }, ['input', { id: 'ok' }]]
    await ui.show(['div', null, gallery([]), bar])
    await ui.run('$("ok").focus()')
    await turned(ui)
  })

  test('interaction while autoplay is off does not stop autoplay later', async ({ ui }) => {
    const scene = (autoplay) =>
      gallery([['input', { id: 'box', type: 'checkbox' }]], { autoplay, stopOnInteraction: true })
    await ui.show(scene(false))
    await ui.click('#box')
    await ui.drag([400, 150], [-30, 0])
    await ui.render(scene(300))
    await turned(ui)
  })
})

test('a video is paused while Activity hides it, and plays again after', async ({ ui }) => {
  const slides = [['div', null, video({ 'data-autoplay': '' })]]
  const route = (mode) => ['Activity', { mode }, carousel({}, slides, 'MediaCarousel')]
  await ui.show(route('visible'))
  for (const [mode, isPaused] of [
    ['visible', false],
    ['hidden', true],
    ['visible', false],
  ]) {
    await ui.render(route(mode))
    await expect.poll(() => ui.run('$("video").paused')).toBe(isPaused)
  }
})
