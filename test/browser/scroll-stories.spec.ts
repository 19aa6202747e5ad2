import { notches, reverse, swipe } from '../support/devices'
import {
  block,
  carousel,
  css,
  ORIGIN,
  expect,
  fullPage,
  expectNear,
  items,
  pager,
  sections,
  sleep,
  SWIPE,
  test,
} from './fixture'

const HARD = swipe({ peak: 25, decay: 180 })
const story = (props = {}, children = sections(3)) => [
  'StoryFullPage',
  { id: 'p', pin: true, steps: true, media: true, ...props },
  ...children,
]
const article = (...parts) => ['div', null, block(1000), ...parts, block(2000, { id: 'after' })]
const state = (ui, id = 'p') => ui.run(`[Math.round(scrollY), api('${id}').page]`)
const step = (id) => ['p', { id, 'data-step': '' }, id]
const reached = (ui) =>
  ui.run('[...document.querySelectorAll("[data-step-reached]")].map(({ id }) => id).join()')

test.describe('a pinned paginator @both @firefox', () => {
  test('stops a hard swipe, turns its pages, releases the document, and shows its last page from below', async ({
    ui,
  }) => {
    await ui.show(article(story()))
    const after = async (events) => (await ui.roll(events), state(ui))
    expect([await after(HARD), await after(SWIPE.down), await after(SWIPE.down)]).toEqual([
      [1000, 0],
      [1000, 1],
      [1000, 2],
    ])
    expect((await after(SWIPE.down))[0]).toBeGreaterThan(1200)
    await ui.run('api("p").goTo(0), scrollTo(0, 2500)')
    await ui.rest()
    expect([await after(reverse(HARD)), await after(SWIPE.up)]).toEqual([
      [1000, 2],
      [1000, 1],
    ])
  })

  test('stops keys too', async ({ ui }) => {
    await ui.show(article(story({}, sections(2))))
    await ui.key('PageDown', 'PageDown')
    expect(await state(ui)).toEqual([1000, 0])
    await ui.key('ArrowDown')
    expect(await state(ui)).toEqual([1000, 1])
    await ui.key('PageDown')
    expect((await state(ui))[0]).toBeGreaterThan(1300)
  })

  test('stops a held key, and quick presses of Space', async ({ ui }) => {
    await ui.show(article(story()))
    await ui.hold('ArrowDown', 45)
    expect(await state(ui)).toEqual([1000, 0])
    await ui.key('ArrowDown')
    await ui.hold('ArrowDown', 10)
    expect(await state(ui)).toEqual([1000, 2])

    await ui.show(['div', null, block(3000), story({}, sections(8)), block(3000)])
    for (let i = 0; i < 9; i++) await ui.press('Space')
    await ui.rest()
    expect((await state(ui))[0]).toBe(3000)
  })

  test('is only aligned by the notch after one that ends just before it', async ({ ui }) => {
    await ui.show(article(story()))
    const isPinned = () => ui.run('$("p").hasAttribute("data-pinned")')
    await ui.run('scrollTo(0, 860)')
    await ui.roll(notches(1, 0))
    expect([await state(ui), await isPinned()]).toEqual([[960, 0], false])
    await ui.roll(notches(1, 0))
    expect([await state(ui), await isPinned()]).toEqual([[1000, 0], true])
    await ui.roll(notches(1, 0))
    expect(await state(ui)).toEqual([1000, 1])
  })

  test('lets a link and a script pass', async ({ ui }) => {
    await ui.show(['div', null, ['a', { href: '#after' }, 'skip'], article(story())])
    await ui.click('a')
    expect((await state(ui))[0]).toBeGreaterThan(1500)
    await ui.run('scrollTo({ top: 0, behavior: "smooth" })')
    await ui.rest()
    expect([await state(ui), await ui.pages()]).toEqual([[0, 0], []])
  })

  test('holds a gallery under a sticky header, and then the next pin', async ({ ui }) => {
    const gallery = [
      'StoryCarousel',
      ...carousel(
        { pin: true, wheelAxis: 'both', style: { scrollMarginTop: 80 } },
        items('i', 2),
      ).slice(1),
    ]
    await ui.show(article(gallery, block(700), story()))
    await ui.roll(HARD, [700, 500])
    expect(await state(ui, 'c')).toEqual([920, 0])
    await ui.roll(notches(1, 0), [700, 500])
    expect(await state(ui, 'c')).toEqual([920, 1])
    await ui.roll(HARD, [700, 500])
    expect(await state(ui)).toEqual([2000, 0])
  })
})

test('the bare composition pins, controlled and under reduced motion', async ({ ui }) => {
  await ui.page.emulateMedia({ reducedMotion: 'reduce' })
  await ui.show(article(pager({ page: 0 }, undefined, 'PinPager')))
  await ui.roll(HARD)
  await ui.roll(SWIPE.down)
  expect([await state(ui), await ui.pages()]).toEqual([[1000, 0], [1]])
})

test('a pin stops a document that Lenis scrolls', async ({ ui }) => {
  await ui.show(article(story()), 'site')
  await ui.run('new Lenis({ autoRaf: true }), 0')
  await ui.roll(HARD)
  expect(await state(ui)).toEqual([1000, 0])
})

test.describe('steps @both @firefox', () => {
  const deck = story({}, [
    ['section', null, step('a'), step('b')],
    ['section', null, step('d')],
  ])

  test('each takes one gesture, both ways', async ({ ui }) => {
    await ui.show(deck)
    await ui.roll(SWIPE.down)
    expect([await reached(ui), await ui.run('[api("p").stepIndex, api("p").numSteps]')]).toEqual([
      'a',
      [1, 2],
    ])
    await ui.key('ArrowDown')
    expect([await reached(ui), await ui.pages()]).toEqual(['a,b', []])
    await ui.run('api("p").next()')
    await ui.rest()
    await ui.key('ArrowDown', 'ArrowUp', 'ArrowUp')
    expect([await reached(ui), await ui.pages()]).toEqual(['a,b', [1, 0]])
    await ui.roll(SWIPE.up)
    expect(await reached(ui)).toBe('a')
  })

  test('a page entered backwards has all of its steps reached', async ({ ui }) => {
    await ui.show(deck)
    await ui.key('End', 'PageUp')
    expect(await reached(ui)).toBe('a,b')
  })

  test('a nested gallery is paged to its end, wherever the pointer is', async ({ ui }) => {
    await ui.show(
      story({}, [
        ['section', null, carousel({ 'data-step': '', loop: 'infinite' }, items('i', 3))],
        ...sections(1),
      ]),
    )
    await ui.roll(notches(1, 0), [700, 500])
    await ui.key('ArrowDown', 'ArrowDown')
    expect([await ui.pages('c'), await ui.pages()]).toEqual([[1, 2], [1]])
    await ui.key('ArrowUp', 'ArrowUp')
    expect([await ui.pages('c'), await ui.pages()]).toEqual([
      [1, 2, 1],
      [1, 0],
    ])
  })
})

test('the buttons take steps, and onStep and onPagePass report', async ({ ui }) => {
  const note = (name) => ({ code: `(value) => (window.${name} ??= []).push(value)` })
  await ui.show(
    story({ onStep: note('stepped'), onPagePass: note('passed'), scrollDuration: 1200 }, [
      ['section', null, step('a')],
      ...sections(2),
      ['NextButton', { id: 'next' }],
    ]),
  )
  await ui.click('#next')
  await ui.key('End')
  expect(await ui.run('[stepped, passed]')).toEqual([[1], [1, 2]])
})

test('media plays on arrival and pauses when left, and a refusal is no error @both', async ({
  ui,
}) => {
  const video = (id) => ['section', null, ['video', { id, 'data-autoplay': '' }]]
  await ui.show(null)
  await ui.run(() => {
    window.calls = []
    HTMLMediaElement.prototype.pause = function () {
      window.calls.push(`pause ${this.id}`)
    }
    HTMLMediaElement.prototype.play = function () {
      window.calls.push(`play ${this.id}`)
      return Promise.reject(new DOMException('No gesture', 'NotAllowedError'))
    }
  })
  await ui.render(story({}, ['a', 'b'].map(video)))
  await ui.key('PageDown')
  expect(await ui.run('[...new Set(calls)]')).toEqual(['play a', 'pause a', 'play b'])
})

for (const [options, held, front] of [
  ['', 's0', 's1'],
  ['({ reveal: true })', 's1', 's0'],
])
  test(`stack${options} holds one section while the other slides`, async ({ ui }) => {
    await ui.show([
      'FxFullPage',
      {
        id: 'p',
        effect: { code: `effects.stack${options}` },
        scrollTo: { code: '(el) => el.scrollTo(0, 200)' },
      },
      ...sections(2),
    ])
    await ui.run('api("p").next()')
    await sleep(200)
    expectNear((await ui.box('p', held)).top, 0)
    expect(await ui.run(`document.elementFromPoint(100, ${options ? 300 : 500}).id`)).toBe(front)
  })

test('useScrollEffect runs an effect on the element of its ref', async ({ ui }) => {
  await ui.app(
    `() => h('div', { style: { padding: '1000px 0' } }, h('p', { ref: lib.useScrollEffect((_, progress) => (window.seen = progress)), style: { height: 200, margin: 0 } }))`,
  )
  await ui.run('scrollTo(0, 600)')
  await expect.poll(() => ui.run('seen')).toBe(0.25)
})

test.describe('touch @both', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })

  test('a pinned paginator stops a fling, takes one swipe per step or page, then releases the document', async ({
    ui,
  }) => {
    await ui.show(article(story({}, [['section', null, step('a')], ...sections(1)])))
    const after = async () => {
      await ui.touch([300, 580], [0, -520], { duration: 60 })
      await ui.rest()
      return state(ui)
    }
    expect([await after(), await after(), await reached(ui), await after()]).toEqual([
      [1000, 0],
      [1000, 0],
      'a',
      [1000, 1],
    ])
    expect((await after())[0]).toBeGreaterThan(1200)
  })
})

test('an onPagePass that is added later is not called for the current page', async ({ ui }) => {
  await ui.show(fullPage())
  await ui.run('api("p").next()')
  await ui.rest()
  await ui.run('window.passed = []')
  await ui.render(
    fullPage({ scrollDuration: 1200, onPagePass: { code: '(page) => passed.push(page)' } }),
  )
  await ui.run('api("p").next()')
  await ui.rest()
  expect(await ui.run('passed')).toEqual([2])
})

test.describe('a paginator stays pinned @both @firefox', () => {
  const topOf = (ui) => ui.run('$("p").getBoundingClientRect().top')
  async function pin(ui, scene, at = 1000) {
    await ui.show(scene)
    await ui.run(`scrollTo(0, ${at})`)
    await ui.rest()
  }

  test('after late content above it, and after a resize', async ({ ui }) => {
    const above = [css('html { overflow-anchor: none }'), block('100vh'), block(0, { id: 'late' })]
    await pin(ui, ['div', null, ...above, story(), block(2000)], 600)
    await ui.run('$("late").style.height = "300px"')
    await ui.rest()
    expectNear(await topOf(ui), 0)
    await ui.resize({ width: 800, height: 450 })
    await ui.rest()
    expectNear(await topOf(ui), 0)
  })

  test('after a few pixels of scrolling', async ({ ui }) => {
    await pin(ui, article(story()), 1005)
    await ui.roll(HARD)
    expect(await state(ui)).toEqual([1000, 1])
  })

  test("at the position it will have once an ancestor's transform ends", async ({ ui }) => {
    await ui.show(
      article(['div', { id: 'rising', style: { transform: 'translateY(80px)' } }, story()]),
    )
    await ui.roll(HARD)
    await ui.run('$("rising").style.transform = ""')
    expectNear(await topOf(ui), 0)
  })

  test('in a wrapper that a translated footer overflows', async ({ ui }) => {
    const footer = ['footer', { style: { height: 900, transform: 'translateY(60px)' } }]
    await ui.show(['div', { style: { overflowX: 'hidden' } }, block(1000), story(), footer])
    await ui.roll(HARD)
    await ui.roll(HARD)
    expectNear(await topOf(ui), 0)
    expect(await ui.run('api("p").page')).toBeLessThan(2)
  })

  test('below a header after a link to it, fully visible, and shows its dots only while pinned', async ({
    ui,
    adapter,
  }) => {
    const dots =
      adapter === 'react'
        ? ['Dots', { id: 'dots' }]
        : ['div', { id: 'dots', 'data-control': 'dots' }]
    await ui.show(
      article(story({ hash: true, style: { scrollMarginTop: 60 } }, [...sections(3), dots])),
      '#s1',
    )
    const look = () =>
      ui.run(
        '[$("p").getBoundingClientRect().top, $("p").offsetHeight, api("p").page, getComputedStyle($("dots")).visibility]',
      )
    await ui.rest()
    expect(await look()).toEqual([60, 540, 1, 'visible'])
    await ui.run('scrollTo(0, 0)')
    await ui.rest()
    expect(await look()).toEqual([1000, 540, 1, 'hidden'])
    await ui.run('history.pushState(null, "", "#s2"), document.body.click()')
    await ui.rest()
    expect(await look()).toEqual([60, 540, 2, 'visible'])
  })
})

test.describe('steps follow the position @both', () => {
  const page = (...children) => ['section', null, ...children]
  const gallery = carousel({ 'data-step': '' }, items('i', 3))
  const deck = (props) =>
    story(props, [page(step('a'), gallery), page(step('b'), step('d')), page(step('e'))])
  async function call(ui, code) {
    await ui.run(`void api("p").${code}`)
    await ui.rest()
    return reached(ui)
  }

  test('through a deep link, a jump and goTo with a step', async ({ ui }) => {
    await ui.show(deck({ hash: true }), '#b')
    await ui.rest()
    expect([await reached(ui), await ui.run('api("c").page')]).toEqual(['a,c,b', 2])
    expect(await call(ui, 'goTo(2)')).toBe('a,c,b,d')
    expect(await call(ui, 'goTo(0)')).toBe('a,c')
    expect(await call(ui, 'goTo(0, { stepIndex: 2 })')).toBe('a,c')
    expect(await ui.run('[api("c").page, api("p").stepIndex]')).toEqual([1, 2])
    expect(await call(ui, 'goTo(1, { stepIndex: 2 })')).toBe('a,c,b,d')
  })

  test('all are reached when steps are off, the paginator is disabled, or the page is printed', async ({
    ui,
    adapter,
  }) => {
    // Without its attribute, the element has no steps at all.
    for (const props of [
      { isEnabled: false },
      ...(adapter === 'react' ? [{ steps: false }] : []),
    ]) {
      await ui.show(deck(props))
      expect(await reached(ui)).toBe('a,c,b,d,e')
    }
    await ui.show(deck())
    await ui.page.emulateMedia({ media: 'print' })
    await expect.poll(() => reached(ui)).toBe('a,c,b,d,e')
    await ui.page.emulateMedia({ media: 'screen' })
    await expect.poll(() => reached(ui)).toBe('')
  })

  test('a plain link to a step, or the focus in one, reaches it', async ({ ui }) => {
    const field = ['p', { id: 'f', 'data-step': '' }, ['input', { id: 'field' }]]
    await ui.show(
      story({}, [
        page(['a', { href: '#b' }, 'go']),
        page(step('a'), step('b'), step('d'), field, step('g')),
      ]),
    )
    await ui.click('a')
    expect(await reached(ui)).toBe('a,b')
    await ui.key('Tab')
    expect(await reached(ui)).toBe('a,b,d,f')
  })

  test('by data-step-order, with equal orders together and hidden steps skipped', async ({
    ui,
  }) => {
    const numbered = (id, order) => ['p', { id, 'data-step': '', 'data-step-order': order }, id]
    const rules = css('#gone, [data-step]:not([data-step-reached]) { display: none }')
    await ui.show([
      'div',
      null,
      rules,
      story({}, [
        page(step('a'), numbered('b', 10), step('gone'), numbered('d', 2), numbered('e', 10)),
        page(),
      ]),
    ])
    const current = () =>
      ui.run('[...document.querySelectorAll("[data-step-current]")].map(({ id }) => id).join()')
    for (const wanted of ['d', 'b,e', 'a', '']) {
      await call(ui, 'next()')
      expect(await current()).toBe(wanted)
    }
    expect(await ui.pages()).toEqual([1])
  })

  test('in a tall page, each is in view when it is taken', async ({ ui }) => {
    await ui.show(story({}, [page(step('a'), block(900), step('b'), block(1500)), page()]))
    for (const wanted of ['a', 'a', 'a,b']) {
      await ui.roll(wanted === (await reached(ui)) ? HARD : SWIPE.down)
      expect(await reached(ui)).toBe(wanted)
    }
    const { top, bottom } = await ui.box('p', 'b')
    expect([top > -2, bottom > -2]).toEqual([true, true])
  })
})

test('media plays while it is visible @both', async ({ ui }) => {
  const video = (id, props) => [
    'video',
    { id, src: '/snow.webm', muted: true, loop: true, width: 90, ...props },
  ]
  const auto = (id, more) => video(id, { 'data-autoplay': '', ...more })
  await ui.show(null)
  await ui.click('html')
  await ui.render(
    article(
      story({}, [
        [
          'section',
          null,
          auto('first'),
          auto('kept', { 'data-keep-playing': '' }),
          ['div', { 'data-step': '' }, auto('late')],
        ],
        [
          'section',
          null,
          carousel({}, [
            ['div', null, auto('inner')],
            ['div', null, video('plain')],
          ]),
        ],
      ]),
    ),
  )
  await ui.run('$("plain").autoplay = true')
  for (const [action, wanted] of [
    ['0', ''],
    ['scrollTo(0, 1000)', 'first,kept'],
    ['api("p").next()', 'first,kept,late'],
    ['api("p").next()', 'kept,inner'],
    ['api("c").next()', 'kept,plain'],
    ['scrollTo(0, 2000)', 'kept'],
    ['scrollTo(0, 1000)', 'kept,plain'],
  ]) {
    await ui.run(action)
    await ui.rest()
    const playing =
      '[...document.querySelectorAll("video")].filter((one) => !one.paused).map(({ id }) => id).join()'
    expect(await ui.run(playing), action).toBe(wanted)
  }
})

test("the docs' embedded player is paused as its page is left", async ({ ui }) => {
  const embed = ['div', { component: { code: 'Embed' }, src: `${ORIGIN}/player`, title: 'Film' }]
  await ui.show(fullPage({}, [embed, ...sections(1)]), 'recipes')
  await ui.rest()
  await ui.run('window.heard = []')
  await ui.key('PageDown')
  expect(await ui.run('heard.map((text) => JSON.parse(text).func)')).toEqual(['pauseVideo'])
})
