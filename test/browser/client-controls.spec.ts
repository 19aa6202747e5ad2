import { notches } from '../support/devices'
import {
  block,
  carousel,
  expect,
  fingerOf,
  fullPage,
  items,
  sections,
  sleep,
  SWIPE,
  test,
} from './fixture'

const NOTCH = notches(1, 0)

/** Makes a gallery refuse page 1, and collects the refusals in `refused`. */
async function showRefusing(ui, adapter, props = {}) {
  const rules = {
    canPaginate: { code: '(to) => to !== 1' },
    onRefuse: { code: '(page, _, { source }) => refused.push(`${page} ${source}`)' },
  }
  const link = ['a', { id: 'link', href: '#i1' }, 'Link']
  if (adapter === 'react')
    await ui.show([
      'PaginatorProvider',
      null,
      carousel({ ...props, ...rules }),
      ['NextButton', { id: 'next' }],
      link,
    ])
  else {
    await ui.show([
      'div',
      null,
      carousel(props),
      ['button', { id: 'next', 'data-paginator': 'c', 'data-goto': 'next' }, 'Next'],
      link,
    ])
    await ui.run(
      `$('c').canPaginate = ${rules.canPaginate.code}; $('c').onRefuse = ${rules.onRefuse.code}; 0`,
    )
  }
  await ui.run('window.refused = []')
}

test('onRefuse is called once for each refused gesture and button press @both', async ({
  ui,
  adapter,
}) => {
  await showRefusing(ui, adapter)
  await ui.roll(SWIPE.right)
  await ui.drag([500, 150], [-400, 0])
  await ui.key('ArrowRight', 'ArrowLeft')
  await ui.click('#next')
  expect(await ui.run('refused')).toEqual(['1 wheel', '1 drag', '1 keyboard', '1 control'])
  expect(await ui.run('[api("c").canPrev, api("c").canNext]')).toEqual([false, false])
  await ui.click('#link')
  expect(await ui.run('refused.length')).toBe(5)
  await ui.expectAt('c', 0, 'i0')
})

test.describe('touch @both', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })

  test('onRefuse is called for a flick and for a long slow swipe, but not for a short one', async ({
    ui,
    adapter,
  }) => {
    await showRefusing(ui, adapter)
    for (const [by, hold] of [
      [-100, 0],
      [-400, 200],
      [-60, 200],
    ]) {
      await ui.touch([500, 150], [by, 0], { hold })
      await ui.rest()
    }
    expect(await ui.run('refused')).toEqual(['1 scroll', '1 scroll'])
  })

  for (const snap of [true, false])
    test(`isDragging is true while a finger holds the content, with snap ${snap}`, async ({
      ui,
    }) => {
      await ui.show(carousel({ snap, wheel: false }))
      const state = () =>
        ui.run('[api("c").isDragging, $("c").hasAttribute("data-dragging"), api("c").progress > 0]')
      const finger = fingerOf(ui)
      await finger.down([500, 150])
      for (const x of [450, 300, 150]) await finger.move([x, 150])
      await expect.poll(state).toEqual([true, true, true])
      await finger.up()
      await expect.poll(state).toEqual([false, false, true])
    })
})

test('onProgress reports each frame from 0 to 1 without a render', async ({ ui }) => {
  await ui.app(`() => {
    const Watcher = () => ((window.renders = (window.renders ?? 0) + 1), (window.state = lib.usePaginator()), null)
    const onProgress = (value) => (window.values ??= []).push(value)
    return h(lib.FullPage, { id: 'p', onProgress, scrollDuration: 900 }, h('div'), h('div'), h('div'), h(Watcher))
  }`)
  await ui.run('renders = 0, state.goTo(2)')
  await ui.rest()
  const [values, renders, progress] = await ui.run('[values, renders, state.progress]')
  expect([values[0], values.at(-1), progress]).toEqual([0, 1, 1])
  expect(values.length).toBeGreaterThan(renders)
  expect(renders).toBeLessThanOrEqual(6)
})

test('progress covers only the sections in the window, and all of a virtual list', async ({
  ui,
}) => {
  const pages = items('s', 5, { style: { height: 600 } })
  await ui.show([
    'div',
    null,
    block(900),
    ['SnapSections', { id: 'p', initialPage: 1 }, ...pages],
    block(900),
  ])
  expect(await ui.run('api("p").progress')).toBe(0.25)
  await ui.show(
    carousel(
      { numPages: 4001, initialPage: 3000, renderPage: { code: 'String' } },
      [],
      'VirtualCarousel',
    ),
  )
  expect(await ui.run('api("c").progress')).toBeCloseTo(0.75, 4)
})

test('the element reports progress, drags and refusals as events', async ({ ui }) => {
  await ui.show(null)
  await ui.run((scene) => window.render(scene, 'element'), carousel({}, items('i', 3)))
  await ui.run(`window.heard = []; $('c').canPaginate = (to) => to < 2
    for (const type of ['pagedragstart', 'pagedragend', 'pagerefuse']) $('c').on(type, ({ page }) => heard.push(type + page))
    $('c').on('pageprogress', ({ progress }) => (window.last = progress)); 0`)
  await ui.drag([500, 150], [-400, 0])
  await ui.key('ArrowRight')
  expect(await ui.run('[heard, last]')).toEqual([
    ['pagedragstart0', 'pagedragend0', 'pagerefuse2'],
    0.5,
  ])
})

test.describe('wheel={false} @both @firefox @webkit', () => {
  test('keeps a gallery still, passes the wheel to the document, and leaves other input', async ({
    ui,
  }) => {
    for (const props of [{}, { snap: false }, { axis: 'Y' }]) {
      await ui.show(['div', null, carousel({ wheel: false, ...props }), block(2000)])
      await ui.roll(SWIPE.right)
      await ui.roll(NOTCH)
      expect(await ui.run('[$("c").scrollLeft, $("c").scrollTop, scrollY > 50, motions]')).toEqual([
        0,
        0,
        true,
        [],
      ])
    }
    await ui.run('$("c").focus()')
    await ui.key('ArrowDown')
    expect(await ui.pages('c')).toEqual([1])
  })

  test('lets the section around a gallery scroll, and then turn', async ({ ui }) => {
    const section = ['section', { id: 'tall' }, carousel({ wheel: false, axis: 'Y' }), block(350)]
    await ui.show(fullPage({}, [section, ...sections(2)]))
    await ui.roll(SWIPE.down)
    expect(await ui.run('[$("c").scrollTop, $("tall").scrollTop]')).toEqual([0, 50])
    await ui.roll(SWIPE.down)
    expect([await ui.pages(), await ui.pages('c')]).toEqual([[1], []])
  })
})

test('a gallery of tab panels can drop its carousel role and its announcements @both', async ({
  ui,
}) => {
  await ui.show(carousel({ role: 'none', announce: false }))
  await ui.roll(SWIPE.right)
  const said =
    '[$("c").ariaLabel, $("c").ariaRoleDescription, document.querySelector("snappy-announcer").textContent]'
  expect([await ui.pages('c'), await ui.run(said)]).toEqual([[1], [null, null, '']])
})

test('autoplay runs backwards once, and starts again from the other end @both', async ({ ui }) => {
  const autoplay = { delay: 200, reverse: true, once: true }
  await ui.show(
    carousel({ autoplay, initialPage: 2, loop: 'infinite', scrollDuration: 0 }, items('i', 3)),
  )
  await expect.poll(() => ui.run('api("c").isPlaying')).toBe(false)
  await sleep(400)
  expect(await ui.pages('c')).toEqual([1, 0])
  await ui.run('api("c").setPlaying(true), api("c").setPaused(true)')
  await sleep(400)
  expect([await ui.pages('c'), await ui.run('api("c").isPaused')]).toEqual([[1, 0, 2], true])
})
