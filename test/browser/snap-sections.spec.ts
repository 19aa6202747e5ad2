import { notches, reverse, sequence, swipe } from '../support/devices'
import { block, carousel, css, expect, items, ORIGIN, sleep, SWIPE, test } from './fixture'

const HARD = swipe({ peak: 25, decay: 180, coast: 700 })
const NOTCH = notches(1, 0)
const OVER_HEADER = [300, 30]

const section = (id, height, ...children) => [
  'section',
  { id, key: id, style: { height } },
  ...children,
]
const SECTIONS = [
  section('s0', '100vh'),
  section('s1', 300),
  section('s2', 1500, block(700), ['h2', { id: 'deep' }, 'Deep']),
  section('s3', '100vh'),
]
/**
 * A page of 600 px with a sticky header of 60 px. With nothing before them, the sections start at
 * 0, 600, 900 and 2400, and the tall one ends at 1860.
 */
const site = (props = {}, { children = SECTIONS, before = 0, type = 'SnapSections' } = {}) => [
  'div',
  null,
  css('html { scroll-padding-top: 60px; scroll-behavior: smooth }'),
  [
    'header',
    { style: { position: 'sticky', top: 0, height: 60, background: 'white' } },
    ...['s2', 'deep', 'footer'].map((id) => ['a', { id: `to-${id}`, href: `#${id}` }, id]),
  ],
  block(before, { id: 'before', style: { height: before, overflow: 'hidden' } }),
  [type, { id: 'p', ...props }, ...children],
  ['footer', { id: 'footer', style: { height: 1500 } }, 'Footer'],
]

const state = (ui) => ui.run('[Math.round(scrollY), api("p").page]')
const jump = async (ui, top) => {
  await ui.run(`scrollTo({ top: ${top}, behavior: 'instant' })`)
  await ui.rest()
}
/** The state after each of the gestures. */
async function statesAfter(ui, gestures, perform = (events) => ui.roll(events)) {
  const states = []
  for (const gesture of gestures) {
    await perform(gesture)
    states.push(await state(ui))
  }
  return states
}
const times = (count, gesture) => Array.from({ length: count }, () => gesture)

const DOWN_TO_THE_FOOTER = [
  [600, 1],
  [900, 2],
  [1860, 2],
  [2400, 3],
]

test.describe('SnapSections @both @firefox @webkit', () => {
  test('moves one section for each flick, stops at the end of a tall one, and shows that end from below', async ({
    ui,
  }) => {
    await ui.show(site())
    const overHeader = (events) => ui.roll(events, OVER_HEADER)
    expect(await statesAfter(ui, times(4, HARD), overHeader)).toEqual(DOWN_TO_THE_FOOTER)
    expect(await statesAfter(ui, times(3, reverse(HARD)))).toEqual([
      [1860, 2],
      [900, 2],
      [600, 1],
    ])
    expect(await ui.pages()).toEqual([1, 2, 3, 2, 1])
  })

  test('scrolls normally before and after the sections, and stops on entering them', async ({
    ui,
  }) => {
    await ui.show(site({}, { before: 1000 }))
    expect(await statesAfter(ui, [swipe({ peak: 25, decay: 180 }), NOTCH])).toEqual([
      [1000, 0],
      [1600, 1],
    ])
    await jump(ui, 3400)
    expect(await statesAfter(ui, [HARD, reverse(HARD)])).toEqual([
      [4960, 3],
      [3400, 3],
    ])
  })

  test('turns by keys, and follows scripts and anchors without pulling them back', async ({
    ui,
  }) => {
    await ui.show(site({ hash: true }))
    const press = (key) => ui.key(key)
    expect(await statesAfter(ui, ['Space', 'ArrowDown', 'ArrowDown'], press)).toEqual([
      [600, 1],
      [900, 2],
      [940, 2],
    ])
    await jump(ui, 500)
    expect([await state(ui), await ui.run('location.hash')]).toEqual([[500, 1], '#s1'])
    await ui.key('PageDown')
    expect(await state(ui)).toEqual([600, 1])
    await ui.click('#to-deep')
    expect([await state(ui), await ui.run('location.hash')]).toEqual([[1600, 2], '#deep'])
    await ui.click('#to-footer')
    expect([await state(ui), await ui.run('location.hash')]).toEqual([[3000, 3], '#footer'])
    expect(await ui.pages()).toEqual([1, 2, 1, 2, 3])
  })

  test('stays aligned through a resize and late content, and reports nothing', async ({ ui }) => {
    await ui.show(site({ initialPage: 3 }))
    await ui.resize({ width: 700, height: 450 })
    await ui.rest()
    expect(await state(ui)).toEqual([2250, 3])
    await ui.run('$("before").style.height = "200px"')
    await ui.rest()
    expect([await state(ui), await ui.pages()]).toEqual([[2450, 3], []])
  })
})

test.describe('SnapSections @both', () => {
  test('changes no layout, also beside a Carousel', async ({ ui }) => {
    const children = [section('s0', 'auto', carousel()), section('s1', 'auto', block(90))]
    const boxes = () =>
      ui.run('["p", "s0", "s1", "footer"].map((id) => $(id).getBoundingClientRect().toJSON())')
    await ui.show(site({}, { children, type: 'div' }))
    const plain = await boxes()
    await ui.show(site({}, { children }))
    expect(await boxes()).toEqual(plain)
    expect(await ui.run('[getComputedStyle($("p")).overflow, $("p").tabIndex]')).toEqual([
      'visible',
      -1,
    ])
  })

  test('moves a tall section by a notch, also straight after the turn to it', async ({ ui }) => {
    await ui.show(site({ initialPage: 1, scrollDuration: 1500 }))
    expect(await statesAfter(ui, [sequence(NOTCH, 600, NOTCH), NOTCH, reverse(NOTCH)])).toEqual([
      [1000, 2],
      [1100, 2],
      [1000, 2],
    ])
  })

  test('takes a held key as one gesture', async ({ ui }) => {
    await ui.show(site({ initialPage: 1 }))
    const hold = (repeats) => ui.hold('ArrowDown', repeats)
    expect(await statesAfter(ui, [12, 35, 12], hold)).toEqual(DOWN_TO_THE_FOOTER.slice(1))
  })

  test('leaves a Carousel, scrollable content and a dialog their own input', async ({ ui }) => {
    const list = ['div', { id: 'list', style: { height: 100, overflow: 'auto' } }, block(400)]
    const dialog = ['dialog', { id: 'dialog' }, 'Hello']
    await ui.show(
      site({}, { children: SECTIONS.with(0, section('s0', 600, carousel(), list, dialog)) }),
    )
    await ui.roll(SWIPE.right)
    await ui.key('ArrowRight')
    await ui.roll(HARD, [300, 400])
    expect([await ui.pages('c'), await ui.run('$("list").scrollTop')]).toEqual([[1, 2], 300])
    await ui.run('$("dialog").showModal()')
    await ui.roll(SWIPE.down)
    expect(await state(ui)).toEqual([0, 0])
    await ui.key('Escape')
    await ui.roll(SWIPE.down)
    expect(await state(ui)).toEqual([600, 1])
  })

  test('does not scroll a document that a menu has locked', async ({ ui }) => {
    await ui.show(site())
    await ui.run('document.body.style.overflow = "hidden"')
    await ui.roll(SWIPE.down)
    await ui.key('PageDown')
    expect(await state(ui)).toEqual([0, 0])
  })

  test('scrolls plainly while it is disabled', async ({ ui }) => {
    await ui.show(site({ isEnabled: false }))
    await ui.roll(NOTCH)
    expect(await state(ui)).toEqual([100, 0])
    await ui.render(site({ isEnabled: true }))
    expect(await statesAfter(ui, [[], NOTCH])).toEqual([
      [100, 0],
      [600, 1],
    ])
  })

  test('counts short sections at the end of the document, under a positioned body', async ({
    ui,
  }) => {
    await ui.show([
      'div',
      null,
      css('body { position: relative; margin: 8px !important }'),
      ['SnapSections', { id: 'p' }, ...items('s', 5, { style: { height: 250 } })],
    ])
    await ui.key('PageDown', 'PageDown')
    expect([await state(ui), await ui.run('api("p").numPages')]).toEqual([[258, 1], 5])
    await ui.key('End')
    expect(await state(ui)).toEqual([666, 4])
  })

  test('gives way to a script that scrolls during a turn', async ({ ui }) => {
    await ui.show(site({ scrollDuration: 1500 }))
    await ui.press('PageDown')
    await sleep(200)
    await jump(ui, 2500)
    expect(await state(ui)).toEqual([2500, 3])
  })

  test('passes the scrolling element to an injected scrollTo', async ({ ui }) => {
    const code = `(el, axis, offset, _, done) => {
      window.call = [el === document.scrollingElement, axis, offset]
      el.scrollTo({ top: offset, behavior: 'instant' })
      done()
    }`
    await ui.show(site({ scrollTo: { code } }))
    await ui.roll(NOTCH)
    expect(await ui.run('call')).toEqual([true, 'Y', 600])
  })

  test('takes steps before it turns', async ({ ui }) => {
    const children = SECTIONS.with(0, section('s0', 600, ['p', { 'data-step': '' }, 'One']))
    await ui.show(site({ steps: true }, { children, type: 'StepsSnapSections' }))
    expect(await statesAfter(ui, [NOTCH, NOTCH])).toEqual([
      [0, 0],
      [600, 1],
    ])
  })

  test('turns one section for a flick over an iframe', async ({ ui }) => {
    const frame = ['iframe', { src: '/blank', style: { width: 700, height: 400 } }]
    await ui.show(site({}, { children: SECTIONS.with(0, section('s0', 600, frame)) }))
    await ui.roll(SWIPE.down)
    await sleep(600)
    expect(await state(ui)).toEqual([600, 1])
  })
})

test('SnapSections turns under Lenis @firefox', async ({ ui }) => {
  await ui.show(site(), 'site')
  await ui.run('new Lenis({ autoRaf: true }), 0')
  expect(await statesAfter(ui, times(4, HARD))).toEqual(DOWN_TO_THE_FOOTER)
  await ui.roll(HARD)
  await ui.roll(reverse(HARD))
  expect(await state(ui)).toEqual([2400, 3])
})

test('SnapSections stays at the end of a tall section when canPaginate refuses', async ({ ui }) => {
  await ui.show(site({ initialPage: 2, canPaginate: { code: '(to) => to < 3' } }))
  expect(await statesAfter(ui, [HARD, HARD])).toEqual(times(2, [1860, 2]))
  await jump(ui, 2450)
  expect(await state(ui)).toEqual([2450, 3])
})

for (const delay of [300, 900])
  test(`a parent that answers after ${delay} ms does not pull a scroll back`, async ({ ui }) => {
    await ui.app(`() => {
      const [page, setPage] = React.useState(0)
      window.setPage = setPage
      const onPaginate = (next) => setTimeout(setPage, ${delay}, next)
      const apiRef = (api) => void (apis.p = api)
      return h(lib.SnapSections, { page, onPaginate, apiRef }, ...[0, 1, 2, 3].map(() => h('div', { style: { height: 600 } })))
    }`)
    await jump(ui, 1100)
    await sleep(delay + 300)
    expect(await state(ui)).toEqual([1100, 2])
    await ui.run('setPage(1)')
    await ui.rest()
    expect(await state(ui)).toEqual([600, 1])
  })

test('Back and Forward move between SnapSections @both @firefox', async ({ ui }) => {
  await ui.show(site({ hash: 'push' }))
  await ui.key('PageDown', 'PageDown')
  const go = async (by) => {
    await ui.run(`history.go(${by})`)
    await sleep(200)
    await ui.rest()
  }
  expect(await statesAfter(ui, [-1, -1, 1, 1], go)).toEqual([
    [600, 1],
    [0, 0],
    [600, 1],
    [900, 2],
  ])
})

test('SnapSections on a new route do not report the position of the previous one', async ({
  ui,
}) => {
  const navigate = async (scene, resets) => {
    await ui.render(block(5000))
    await jump(ui, 2500)
    await ui.run(
      (next, isReset) => {
        history.pushState(null, '', '/')
        window.render(next)
        if (isReset) scrollTo({ top: 0, behavior: 'instant' })
      },
      scene,
      resets,
    )
    await ui.rest()
  }
  await ui.show(site())
  await navigate(site({ hash: true }), true)
  expect([await state(ui), await ui.pages(), await ui.run('location.hash')]).toEqual([
    [0, 0],
    [],
    '',
  ])
  await navigate(site(), false)
  expect(await state(ui)).toEqual([2500, 3])
  await navigate(site({ initialPage: 1 }), false)
  expect(await state(ui)).toEqual([600, 1])
})

test('data-sections makes plain markup SnapSections', async ({ ui }) => {
  await ui.show(site({ 'data-snappy-paginator': '', 'data-sections': '' }, { type: 'main' }))
  await ui.run('void ([apis.p] = SnappyPaginator.initAll())')
  expect(await statesAfter(ui, [NOTCH])).toEqual([[600, 1]])
})

test('SnapSections warns if a wrapper scrolls in place of the window', async ({ ui }) => {
  await ui.show(['div', { style: { height: '100vh', overflow: 'auto' } }, site()])
  expect(await ui.run('warnings')).toEqual([expect.stringMatching(/`window`.*"Nothing scrolls"/)])
})

test('the controls of SnapSections are no pages, and turn them', async ({ ui }) => {
  await ui.show(site({}, { children: [...SECTIONS, ['Dots', { id: 'dots' }]] }))
  await ui.load('styles')
  await ui.click('#dots > :last-child')
  expect([await state(ui), await ui.run('$("dots").children.length')]).toEqual([[2400, 3], 4])
})

test.describe('server-rendered SnapSections @firefox @webkit', () => {
  async function serve(ui, scene, hash = '') {
    await ui.show(null, 'site')
    await ui.run(
      (each) => (sessionStorage.html = window.renderToString(window.toReact(each))),
      scene,
    )
    await ui.goto(`${ORIGIN}/server${hash}`)
    await ui.rest()
  }
  async function hydrate(ui, scene) {
    await ui.run((each) => window.hydrate(each), scene)
    await ui.rest()
  }

  test('keep the position that the visitor had before hydration, and before a reload', async ({
    ui,
  }) => {
    const scene = site({ hash: true })
    await serve(ui, scene, '#s1')
    await ui.roll(NOTCH)
    await hydrate(ui, scene)
    expect(await state(ui)).toEqual([700, 1])
    await ui.key('PageDown')
    await ui.roll(NOTCH)
    await ui.run('void setTimeout(() => location.reload())')
    await sleep(1000)
    await ui.rest()
    // Browsers usually restore 1000, but may go to the hash instead, with or without any script.
    const restored = await ui.run('Math.round(scrollY)')
    await hydrate(ui, scene)
    expect(await state(ui)).toEqual([restored, 2])
  })
})

test('client-rendered SnapSections open at the hash @both @firefox @webkit', async ({ ui }) => {
  await ui.show(site({ hash: true }), '#s3')
  await ui.rest()
  expect(await state(ui)).toEqual([2400, 3])
})

test.describe('SnapSections on a phone', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })
  const flick = (ui) => async (by) => {
    await ui.touch([300, by < 0 ? 560 : 80], [0, by], { duration: 60 })
    await ui.rest()
  }

  test('move one section for each swipe, and stop a fling @both', async ({ ui }) => {
    await ui.show(site({}, { before: 400 }))
    expect(await statesAfter(ui, times(5, -480), flick(ui))).toEqual(
      [[0, 0], ...DOWN_TO_THE_FOOTER].map(([top, page]) => [top + 400, page]),
    )
    await flick(ui)(-480)
    expect((await state(ui))[0]).toBeGreaterThan(3300)
    expect(await statesAfter(ui, [480, 480], flick(ui))).toEqual([
      [2800, 3],
      [2260, 2],
    ])
  })

  test('move one short section for each of several quick swipes', async ({ ui }) => {
    await ui.show(site({}, { children: items('s', 9, { style: { height: 250 } }) }))
    for (let i = 0; i < 5; i++) {
      await ui.touch([300, 560], [0, -480], { duration: 60 })
      await sleep(80)
    }
    await ui.rest()
    expect([await state(ui), await ui.pages()]).toEqual([
      [1250, 5],
      [1, 2, 3, 4, 5],
    ])
  })

  test('take a swipe that lands during a fling as one gesture', async ({ ui }) => {
    const children = [section('tall', 1300), ...items('s', 5, { style: { height: 600 } })]
    for (const pause of [60, 200]) {
      await ui.show(site({}, { children }))
      await ui.touch([300, 560], [0, -480], { duration: 60 })
      await sleep(pause)
      await flick(ui)(-480)
      expect(['760,0', '1300,1']).toContain(String(await state(ui)))
    }
  })
})

test.describe('SnapSections on a laptop with a touch screen and a scrollbar', () => {
  test.use({ emulate: { hasTouch: true } })

  test('follow a script after they have stopped a fling', async ({ ui }) => {
    await ui.show(site({}, { before: 400 }))
    await ui.touch([300, 560], [0, -380], { duration: 60 })
    await ui.rest()
    expect(await state(ui)).toEqual([400, 0])
    await jump(ui, 1500)
    expect(await state(ui)).toEqual([1500, 2])
  })
})

test('a whole swipe between two frames still turns SnapSections', async ({ ui }) => {
  await ui.show(site({ initialPage: 1 }))
  await ui.run(() => {
    const target = document.elementFromPoint(300, 200)
    for (const [type, clientY] of [['touchstart', 550], ['touchmove', 100], ['touchend']]) {
      const touches = clientY ? [{ target, clientX: 300, clientY }] : []
      target.dispatchEvent(Object.assign(new Event(type, { bubbles: true }), { touches }))
    }
  })
  await ui.rest()
  expect([await state(ui), await ui.pages()]).toEqual([[900, 2], [2]])
})

test('a swipe over the header turns SnapSections @firefox @webkit', async ({ ui }) => {
  await ui.show(site({ initialPage: 1 }))
  await ui.touch(OVER_HEADER, [0, 200])
  await ui.rest()
  expect(await state(ui)).toEqual([0, 0])
})
