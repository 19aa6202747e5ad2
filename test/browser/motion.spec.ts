import { carousel, expect, expectNear, fullPage, items, pager, sleep, test } from './fixture'

const smooth = { height: 400, overflow: 'hidden', scrollBehavior: 'smooth' }
const MOTIONS = [
  'animatedScrollTo',
  'springScrollTo',
  'instantScrollTo',
  'nativeScrollTo',
  'createScrollTo((t) => t)',
]

for (const name of MOTIONS) {
  const scene = pager({ style: smooth, scrollDuration: 200, scrollTo: { code: `lib.${name}` } })

  test(`${name} has arrived when it ends, under scroll-behavior: smooth @firefox`, async ({
    ui,
  }) => {
    await ui.show(scene)
    const position = await ui.run(async () => {
      window.api('p').goTo(3)
      while (!window.motions.includes('p end')) await window.frame()
      return window.$('p').scrollTop
    })
    expect(position).toBe(1200)
  })

  test(`${name} jumps under reduced motion`, async ({ ui }) => {
    await ui.page.emulateMedia({ reducedMotion: 'reduce' })
    await ui.show(scene)
    expect(await ui.run(`lib.${name}($('p'), 'Y', 800, 5000, () => {}), $('p').scrollTop`)).toBe(
      800,
    )
  })
}

test('the first page is in place before the first paint', async ({ ui }) => {
  await ui.show(null)
  expect(
    await ui.run(
      (scene) => (window.render(scene), window.$('p').scrollTop),
      pager({ initialPage: 2, style: smooth }),
    ),
  ).toBe(800)
})

test('rounding errors of fractional page sizes do not accumulate, and a resize keeps the page', async ({
  ui,
}) => {
  await ui.show(
    pager(
      { initialPage: 19, style: { height: '50.1vh', overflow: 'hidden' } },
      items('s', 30, { style: { height: '100%' } }),
    ),
  )
  await ui.expectAt('p', 19, 's19')
  await ui.resize({ width: 700, height: 455 })
  await ui.rest()
  await ui.expectAt('p', 19, 's19')
})

test('scroll snap does not fight an injected animation @both @firefox', async ({ ui }) => {
  await ui.show(fullPage({ scrollDuration: 600, scrollTo: { code: 'lib.animatedScrollTo' } }))
  const positions = await ui.run(async () => {
    const seen = new Set()
    window.api('p').next()
    while (!window.motions.includes('p end'))
      seen.add(window.$('p').scrollTop, await window.frame())
    return seen.size
  })
  expect(positions).toBeGreaterThan(8)
  expect(await ui.run('getComputedStyle($("p")).scrollSnapType')).toBe('none')
})

test('scroll start and end pair up, interrupted or not @both @firefox', async ({ ui }) => {
  await ui.show(fullPage({ scrollDuration: 800 }))
  await ui.run('api("p").next()')
  await sleep(100)
  await ui.run('api("p").next()')
  await ui.rest()
  await ui.run('$("s0").scrollIntoView()')
  await ui.rest()
  expect(await ui.run('motions')).toEqual(['p start', 'p end', 'p start', 'p end'])
})

const steady = { scrollTo: { code: 'lib.steadyScrollTo' } }

/** Turns a page, and records an item's position and the number of animations in each frame. */
const film = (ui, call, id = 's1', side = 'top') =>
  ui.run(`(async () => {
    const frames = []
    api('p').${call}
    while (!motions.includes('p end')) {
      await frame()
      frames.push({ at: boxIn('p', '${id}').${side}, animations: document.getAnimations().length })
    }
    return frames
  })()`)

test('the default turn makes no page a stacking context @both @firefox @webkit', async ({ ui }) => {
  await ui.show(fullPage({ scrollDuration: 600 }))
  const frames = await film(ui, 'next()')
  expect(new Set(frames.map(({ at }) => at)).size).toBeGreaterThan(4)
  expect(frames.filter(({ animations }) => animations)).toEqual([])
})

test.describe('steadyScrollTo @both @firefox @webkit', () => {
  for (const [name, scene, side] of [
    ['down', fullPage({ ...steady, scrollDuration: 800 }), 'top'],
    ['right to left', fullPage({ ...steady, scrollDuration: 800, axis: 'X', dir: 'rtl' }), 'right'],
    [
      'in a loop',
      carousel({ ...steady, id: 'p', scrollDuration: 800, loop: true }, items('s', 5)),
      'left',
    ],
  ])
    test(`uses one animation per moving page, and leaves none running: ${name}`, async ({ ui }) => {
      await ui.show(scene)
      const frames = await film(ui, 'next()', 's1', side)
      const places = frames.map(({ at }) => Math.round(at))
      expect(Math.max(...frames.map(({ animations }) => animations))).toBe(2)
      expect(new Set(places).size).toBeGreaterThan(4)
      expect(places).toEqual(places.toSorted((a, b) => b - a))
      expect(frames.at(-1)).toEqual({ at: 0, animations: 0 })
    })

  test('a new destination mid-animation continues from the visible position', async ({ ui }) => {
    await ui.show(fullPage({ ...steady, scrollDuration: 3000 }))
    const [before, after] = await ui.run(async () => {
      const top = () => window.boxIn('p', 's1').top
      window.api('p').next()
      while (top() > 400) await window.frame()
      const shown = top()
      window.api('p').goTo(2)
      await new Promise((resolve) => setTimeout(resolve))
      return [shown, top()]
    })
    expectNear(after, before, 80)
  })

  for (const [name, rules] of [
    ['child', '#fixed { position: fixed; top: 50px }'],
    ['pseudo-element', '#fixed::before { content: ""; position: fixed }'],
    ['background', '#fixed { background-attachment: fixed }'],
  ])
    test(`falls back to the plain spring with a fixed ${name} in a page`, async ({ ui }) => {
      const pages = [
        ['section', { id: 's0' }, ['p', { id: 'fixed' }]],
        ['section', { id: 's1' }],
      ]
      await ui.show(['div', null, ['style', null, rules], fullPage(steady, pages)])
      expect((await film(ui, 'next()')).filter(({ animations }) => animations)).toEqual([])
    })
})
