// What is in front of a paginator: banners, dialogs, and elements in full screen.
import { notches, sideways } from '../support/devices'
import { carousel, css, expect, fullPage, items, sections, test } from './fixture'

const NOTCH = notches(1, 0)
const fixed = (style) => ({ position: 'fixed', zIndex: 9, background: 'white', ...style })
const panel = (props, style) => [
  'div',
  { role: 'dialog', ...props, style: fixed(style) },
  ['button', { id: 'accept' }, 'Accept'],
]
const BAR = { left: 0, right: 0, bottom: 0, height: 100 }
const MODAL = { 'aria-modal': 'true' }
const backdrop = ['div', { style: fixed({ inset: 0, background: '#0008' }) }]
/** The overlay is a sibling of the root, or is inside its first section. */
const PLACES = {
  beside: (...overlay) => ['div', null, fullPage(), ...overlay],
  inside: (...overlay) => fullPage({}, [['section', null, ...overlay], ...sections(3)]),
}

test.describe('@both', () => {
  test.use({ emulate: { hasTouch: true } })

  async function wheelAndSwipe(ui) {
    await ui.roll(NOTCH, [100, 100])
    await ui.touch([100, 250], [0, -200])
    await ui.rest()
    return ui.pages()
  }

  for (const [name, props, height] of [
    ['says it is modal', MODAL, 100],
    ['only has the focus', {}, 100],
    ['covers half of the screen', MODAL, 330],
  ])
    test(`a cookie bar that ${name} blocks neither wheel nor touch`, async ({ ui }) => {
      const site = PLACES.beside(panel(props, { ...BAR, height }))
      await ui.show(['div', null, css('html, body { overflow: hidden }'), site])
      await ui.run('$("accept").focus()')
      expect(await wheelAndSwipe(ui)).toEqual([1, 2])
    })

  test('keys turn the page above a cookie bar', async ({ ui }) => {
    await ui.show(PLACES.beside(panel(MODAL, BAR)))
    await ui.key('PageDown')
    expect(await ui.pages()).toEqual([1])
  })

  for (const [place, sceneWith] of Object.entries(PLACES))
    test(`a backdrop ${place} the root blocks paging`, async ({ ui }) => {
      await ui.show(sceneWith(backdrop, panel(MODAL, BAR)))
      await ui.key('PageDown')
      expect(await wheelAndSwipe(ui)).toEqual([])
    })

  for (const lock of ['body.style.overflow = "hidden"', 'body.style.pointerEvents = "none"'])
    test(`a dialog that sets ${lock} blocks paging`, async ({ ui }) => {
      await ui.show(PLACES.beside(panel(MODAL, BAR)))
      await ui.run(`void (document.${lock})`)
      expect(await wheelAndSwipe(ui)).toEqual([])
    })
})

test.describe('full screen @both', () => {
  test.use({ emulate: { hasTouch: true } })

  async function enter(ui, id) {
    await ui.run(`void $("${id}").requestFullscreen()`)
    await expect.poll(() => ui.run('document.fullscreenElement?.id')).toBe(id)
    await ui.rest()
  }
  async function leave(ui) {
    await ui.run('document.exitFullscreen()')
    await ui.rest()
  }

  for (const page of [1, 3])
    test(`a video slide keeps page ${page}, and input on it turns nothing`, async ({ ui }) => {
      const videos = items('i', 4, { src: '/snow.webm' }, 'video')
      await ui.show(
        fullPage({}, [['section', null, carousel({ initialPage: page }, videos)], ...sections(2)]),
      )
      await enter(ui, `i${page}`)
      await ui.roll(NOTCH)
      await ui.roll(sideways(notches(1, 0, { size: -100 })))
      await ui.touch([300, 400], [0, -300])
      await ui.drag([100, 200], [500, 0])
      await ui.key('PageDown', 'ArrowLeft')
      await leave(ui)
      await ui.expectAt('c', page, `i${page}`)
      expect(await ui.run('log')).toEqual([])
    })

  test('a section keeps its page', async ({ ui }) => {
    await ui.show(fullPage({ initialPage: 1 }))
    await enter(ui, 's1')
    await ui.roll(NOTCH)
    await leave(ui)
    await ui.expectAt('p', 1, 's1')
    expect(await ui.pages()).toEqual([])
  })

  test('a root that is in full screen itself still turns', async ({ ui }) => {
    await ui.show(fullPage())
    await enter(ui, 'p')
    await ui.roll(NOTCH)
    await leave(ui)
    await ui.expectAt('p', 1, 's1')
  })
})
