// Swipes handled in JavaScript. Outside Chromium, touches are simulated with synthetic events.
import {
  block,
  carousel,
  expect,
  expectNear,
  fingerOf,
  fullPage,
  items,
  pager,
  sections,
  sleep,
  test,
} from './fixture'

test.use({ emulate: { hasTouch: true } })

const UP = [
  [300, 450],
  [0, -200],
]
const DOWN = [
  [300, 100],
  [0, 200],
]
const LEFT = [
  [450, 150],
  [-200, 0],
]
const RIGHT = [
  [150, 150],
  [200, 0],
]

async function flick(ui, [from, by], options?) {
  await ui.touch(from, by, options)
  await ui.rest()
}

test.describe('a flick is one page @both @firefox @webkit', () => {
  test('it is reported on release, as a scroll, and never overshoots', async ({ ui }) => {
    await ui.show(fullPage())
    await ui.run(() => {
      window.furthest = 0
      const root = window.$('p')
      root.onscroll = () => (window.furthest = Math.max(window.furthest, root.scrollTop))
      addEventListener('touchend', () => setTimeout(() => (window.atLift = [...window.log])))
    })
    await flick(ui, [UP[0], [0, -420]], { duration: 45 })
    expect(await ui.run('atLift')).toEqual([{ id: 'p', page: 1, source: 'scroll' }])
    expect(await ui.run('furthest - $("p").clientHeight')).toBeLessThanOrEqual(1)
    expect(await ui.run('motions')).toEqual(['p start', 'p end'])
    await ui.expectAt('p', 1, 's1')
  })

  test('five short flicks in a row turn five pages, in a loop too', async ({ ui }) => {
    await ui.show(carousel({ loop: true, drag: false, scrollDuration: 600 }, items('i', 3)))
    for (let i = 0; i < 5; i++) await ui.touch(LEFT[0], [-80, 0], { duration: 60, hold: 0 })
    await ui.rest()
    expect(await ui.pages('c')).toEqual([1, 2, 0, 1, 2])
    await ui.expectAt('c', 2, 'i2')
  })

  test('in right-to-left text', async ({ ui }) => {
    await ui.show(carousel({ dir: 'rtl' }))
    await flick(ui, RIGHT)
    await ui.expectAt('c', 1, 'i1', 'right')
  })

  test('a slow drag lands on the nearest page', async ({ ui }) => {
    await ui.show(carousel())
    await flick(ui, LEFT, { hold: 200 })
    await flick(ui, [LEFT[0], [-400, 0]], { hold: 200 })
    expect(await ui.pages('c')).toEqual([1])
    await ui.expectAt('c', 1, 'i1')
  })

  test('also where the finger travels further than a page', async ({ ui }) => {
    await ui.show(carousel({ style: { width: 200, marginLeft: 500 } }))
    await flick(ui, [
      [650, 150],
      [-600, 0],
    ])
    await ui.expectAt('c', 1, 'i1')
  })
})

for (const effect of ['fade', 'stack', 'coverFlow'])
  test(`a brisk swipe turns ${effect} both ways @firefox @webkit`, async ({ ui }) => {
    await ui.show([
      'FxFullPage',
      { id: 'p', effect: { code: `effects.${effect}` } },
      ...sections(3),
    ])
    await flick(ui, UP)
    await flick(ui, DOWN)
    expect(await ui.pages()).toEqual([1, 0])
  })

test('virtual pages take five quick flicks @firefox @webkit', async ({ ui }) => {
  const renderPage = { code: '(i) => h("div", { id: "s" + i })' }
  await ui.show(['VirtualFullPage', { id: 'p', numPages: 1e6, initialPage: 500, renderPage }])
  for (let i = 0; i < 5; i++) await ui.touch(UP[0], [0, -80], { duration: 60 })
  await ui.rest()
  expect(await ui.pages()).toEqual([501, 502, 503, 504, 505])
  await ui.expectAt('p', 505, 's505')
})

test('virtual pages take quick flicks with no frame between them @webkit', async ({ ui }) => {
  const renderPage = { code: '(i) => h("div", { id: "s" + i })' }
  await ui.show(['VirtualFullPage', { id: 'p', numPages: 1e6, initialPage: 500, renderPage }])
  // As on a busy phone, each finger lands before the previous turn has drawn anything.
  await ui.run(() => {
    const request = window.requestAnimationFrame
    const waiting = []
    window.requestAnimationFrame = (callback) => -waiting.push(callback)
    window.resumeFrames = () => {
      window.requestAnimationFrame = request
      for (const callback of waiting) request(callback)
    }
  })
  for (let i = 0; i < 4; i++) await ui.touch(UP[0], [0, -80], { duration: 60 })
  expect(await ui.pages()).toEqual([501, 502, 503, 504])
  await ui.run('resumeFrames()')
  await ui.rest()
  await ui.expectAt('p', 504, 's504')
})

test('one swipe advances a step, and the next swipe turns the page @both @firefox @webkit', async ({
  ui,
}) => {
  const first = ['section', { id: 's0' }, ['p', { id: 'step', 'data-step': '' }]]
  await ui.show(['StoryFullPage', { id: 'p', steps: true }, first, ['section', { id: 's1' }]])
  await flick(ui, UP)
  expect(await ui.run('[api("p").stepIndex, $("p").scrollTop]')).toEqual([1, 0])
  await flick(ui, UP)
  await ui.expectAt('p', 1, 's1')
})

test('a vertical swipe turns a pinned gallery, and leaves at its end @both', async ({ ui }) => {
  const props = { id: 'c', pin: true, style: { height: 600 } }
  await ui.show(['div', null, ['StoryCarousel', props, ...items('i', 2)], block(2000)])
  await flick(ui, UP)
  expect(await ui.run('[api("c").page, scrollY]')).toEqual([1, 0])
  await flick(ui, UP)
  expect(await ui.run('scrollY')).toBeGreaterThan(100)
})

test('withSwipe supports overflow: hidden, and calls the given scrollTo once @firefox @webkit', async ({
  ui,
}) => {
  const code = `(el, axis, offset, duration, done) => {
    (window.calls ??= []).push([el.scrollTop > 100, offset]); el.scrollTop = offset; done() }`
  await ui.show(pager({ scrollTo: { code } }, undefined, 'SwipePager'))
  await flick(ui, [[300, 300], UP[1]])
  expect(await ui.run('calls')).toEqual([[true, 400]])
})

test('a touch pauses a running page turn, which resumes on release @both', async ({ ui }) => {
  const finger = fingerOf(ui)
  await ui.show(fullPage({ scrollDuration: 4000 }))
  await ui.run('api("p").next()')
  await finger.down([300, 300])
  const caught = await ui.run('frame().then(() => $("p").scrollTop)')
  await sleep(200)
  expect(await ui.run('$("p").scrollTop')).toBe(caught)
  await finger.up()
  await ui.rest()
  await ui.expectAt('p', 1, 's1')
})

test('a swipe survives the window growing and the touched node being removed @both', async ({
  ui,
}) => {
  const finger = fingerOf(ui)
  await ui.show(fullPage({ initialPage: 1 }))
  await ui.run('$("s1").innerHTML = "<div style=height:100%></div>"')
  await finger.down([300, 550])
  await finger.move([300, 450])
  await ui.resize({ width: 800, height: 660 })
  await ui.run('$("s1").innerHTML = ""; frame().then(frame)')
  expectNear((await ui.box('p', 's1')).top, -100)
  await finger.move([300, 100])
  await finger.up()
  await ui.rest()
  expect(await ui.pages()).toEqual([2])
  await ui.expectAt('p', 2, 's2')
})

test.describe('touch is left to the browser for @both', () => {
  const tall = ['section', { id: 's0' }, block(1500)]
  const inDocument = (props) => ['div', null, carousel(props), block(2000)]

  for (const [name, scene, [from, by]] of [
    ['the other axis', inDocument({}), [[300, 250], UP[1]]],
    ['tall content', fullPage({}, [tall, ['section']]), UP],
    ['a free root', carousel({ snap: false }), LEFT],
    ['swipe={false}', carousel({ swipe: false }), LEFT],
    ['an outward swipe at a released end', carousel(), RIGHT],
    [
      'a slider of the page',
      carousel({}, items('i', 3, { style: { touchAction: 'pan-y' } })),
      LEFT,
    ],
  ])
    test(name, async ({ ui }) => {
      await ui.show(scene)
      await ui.run(() => {
        window.cancelled = new Set()
        addEventListener('touchmove', (event) => window.cancelled.add(event.defaultPrevented))
      })
      await ui.touch(from, by, { hold: 200 })
      expect(await ui.run('[...cancelled]')).not.toContain(true)
    })

  test('a zoomed page', async ({ ui }) => {
    await ui.show(fullPage())
    await ui.cdp.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 })
    await flick(ui, [[200, 250], UP[1]], { hold: 200 })
    expect(await ui.run('visualViewport.offsetTop + $("p").scrollTop')).toBeGreaterThan(50)
    expect(await ui.pages()).toEqual([])
    await ui.cdp.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1 })
    await ui.rest()
    await ui.expectAt('p', 0, 's0')
  })

  test('a pinch, which returns the swipe to its starting page', async ({ ui }) => {
    const finger = fingerOf(ui)
    await ui.show(fullPage())
    await finger.down([300, 400])
    await finger.move([300, 300])
    await finger.down([300, 300], [400, 400])
    await finger.move([300, 100], [400, 500])
    await finger.up()
    await ui.rest()
    await ui.expectAt('p', 0, 's0')
  })
})

test('with swipe={false} the page follows native scrolling @both', async ({ ui }) => {
  await ui.show(carousel({ swipe: false }))
  await flick(ui, [LEFT[0], [-400, 0]], { hold: 200 })
  await expect.poll(() => ui.pages('c')).toEqual([1])
})

test('a Carousel blocks no touch outside its root @both', async ({ ui }) => {
  await ui.show(carousel())
  for (const expression of ['window', 'document', 'document.body']) {
    const { result } = await ui.cdp.send('Runtime.evaluate', { expression })
    const { listeners } = await ui.cdp.send('DOMDebugger.getEventListeners', result)
    expect(listeners.filter(({ type, passive }) => /^touch/.test(type) && !passive)).toEqual([])
  }
})

test('rubber-band overscroll past an end is not treated as a scroll in the opposite direction @both', async ({
  ui,
}) => {
  await ui.show(fullPage())
  await ui.run(() => {
    Object.defineProperty(window.$('p'), 'scrollTop', { value: -400 })
    window.$('p').dispatchEvent(new Event('scroll'))
  })
  await ui.rest()
  expect(await ui.run('[log, motions]')).toEqual([[], []])
})

test.describe('quick swipes @both', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })

  test('five hard swipes in a row are five pages', async ({ ui }) => {
    await ui.show(fullPage({}, sections(12)))
    for (let i = 0; i < 5; i++) {
      await ui.touch([300, 580], [0, -520], { duration: 60 })
      await sleep(50)
    }
    await ui.rest()
    await ui.expectAt('p', 5, 's5')
  })
})
