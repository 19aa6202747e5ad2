import { expect, expectNear, fullPage, items, pager, sleep, test } from './fixture'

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

test('fractional page sizes do not add up, and a resize keeps the page', async ({ ui }) => {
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

test.describe('the compositor carries the default turn @both', () => {
  /** Turns a page, and lists for each painted frame the scroll position and where things lie. */
  const film = (ui, call) =>
    ui.run(`(async () => {
      const frames = []
      api('p').${call}
      while (!motions.includes('p end')) {
        await frame()
        await new Promise((resolve) => setTimeout(resolve))
        const top = (id) => $(id)?.getBoundingClientRect().top
        frames.push({ scrolled: $('p').scrollTop, top: top('s0'), fixed: top('fixed'), carried: document.getAnimations().length })
      }
      return frames
    })()`)

  test('the scroll position stays true, and nothing is left behind', async ({ ui }) => {
    await ui.show(fullPage({ scrollDuration: 800 }))
    const frames = await film(ui, 'next()')
    expect(frames.some(({ carried }) => carried > 0)).toBe(true)
    expect(new Set(frames.map(({ scrolled }) => scrolled)).size).toBeGreaterThan(8)
    expect(frames.at(-1)).toMatchObject({ scrolled: 600, top: -600, carried: 0 })
  })

  for (const [name, rules] of [
    ['child', '#fixed { position: fixed; top: 50px }'],
    ['pseudo-element', '#fixed::before { content: ""; position: fixed }'],
    ['background', '#fixed { background-attachment: fixed }'],
  ])
    test(`not with a fixed ${name} in a page`, async ({ ui }) => {
      const pages = [['section', { id: 's0' }, ['p', { id: 'fixed' }]], ['section']]
      await ui.show(['div', null, ['style', null, rules], fullPage({}, pages)])
      expect((await film(ui, 'next()')).filter(({ carried }) => carried)).toEqual([])
    })
})

for (const [name, props, side, call] of [
  ['down', {}, 'top', 'next()'],
  ['up', { initialPage: 2 }, 'top', 'prev()'],
  ['right to left', { axis: 'X', dir: 'rtl', initialPage: 1 }, 'left', 'next()'],
])
  test(`while script keeps up, the compositor's part moves nothing: ${name}`, async ({ ui }) => {
    await ui.show(fullPage({ scrollDuration: 30_000, ...props }))
    await ui.run(`api('p').${call}`)
    await sleep(1500)
    const [carried, byPlace, byScroll] = await ui.run(`frame().then(() => [
      $('s1').getAnimations().length,
      $('s1').getBoundingClientRect().${side} - $('p').getBoundingClientRect().${side},
      ${side === 'top' ? "$('s1').offsetTop - $('p').scrollTop" : "$('s1').offsetLeft - $('p').scrollLeft"},
    ])`)
    expect(carried).toBe(2)
    expectNear(byPlace, byScroll, 12)
  })
