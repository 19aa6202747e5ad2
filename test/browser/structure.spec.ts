import {
  block,
  carousel,
  css,
  expect,
  expectNear,
  fullPage,
  items,
  pager,
  sections,
  sleep,
  SWIPE,
  test,
} from './fixture'

test.describe('@both @firefox', () => {
  test('a section that slides in does not jerk the root', async ({ ui }) => {
    await ui.show([
      'div',
      null,
      css('[data-active] { animation: in 600ms } @keyframes in { from { translate: 0 80px } }'),
      fullPage(),
    ])
    await ui.rest()
    const positions = await ui.run(async () => {
      window.api('p').next()
      while (!window.motions.includes('p end')) await window.frame()
      const seen = new Set()
      for (let i = 0; i < 20; i++)
        seen.add(Math.round(window.$('p').scrollTop), await window.frame())
      return [...seen]
    })
    expect(positions).toEqual([600])
  })

  test("nothing collides with a form's fields or the page's variables", async ({ ui }) => {
    const fields = ['M', 'style', 'id', 'children', 'matches', 'role', 'focus', 'observer'].map(
      (name) => ['input', { name }],
    )
    await ui.show([
      'div',
      null,
      css('#app { --_s: 50px } #probe { width: var(--_s) }'),
      carousel({ loop: 'infinite' }, [
        ['form', null, ...fields],
        ['div', { id: 'i1' }, block(9, { id: 'probe' })],
        block(9),
      ]),
    ])
    await ui.roll(SWIPE.right)
    await ui.expectAt('c', 1, 'i1')
    expect(await ui.run('$("probe").offsetWidth')).toBe(50)
  })

  test('sticky sections are measured where they lie in the flow', async ({ ui }) => {
    await ui.show(
      fullPage(
        { initialPage: 2 },
        items('s', 4, { style: { position: 'sticky', top: 0 } }, 'section'),
      ),
    )
    await ui.resize({ width: 700, height: 500 })
    await ui.rest()
    expect(await ui.run('[api("p").numPages, api("p").page, $("p").scrollTop]')).toEqual([
      4, 2, 1000,
    ])
  })

  test('a marquee of few items at a thousand a page makes few nodes', async ({ ui }) => {
    await ui.show(
      carousel({ loop: 'infinite', itemsPerPage: 1000, autoplay: { speed: 10 } }, items('i', 4)),
    )
    expect(await ui.run('$("c").children.length')).toBeLessThan(250)
    expect(await ui.run('warnings')).toEqual([expect.stringMatching(/items-?per-?page/i)])
  })

  test('a scroll back to where it stood before a change of layout is followed', async ({ ui }) => {
    const [a, b, c] = sections(3)
    await ui.show(fullPage({ initialPage: 1 }, [b, c]))
    await ui.render(fullPage({ initialPage: 1 }, [a, b, c]))
    await ui.rest()
    await ui.run('$("p").scrollTop = 600')
    await ui.rest()
    await ui.expectAt('p', 1, 's1')
  })

  test('a paginator that is moved in the DOM keeps its place', async ({ ui }) => {
    await ui.show([
      'div',
      { id: 'box' },
      ['div', { id: 'wrap' }, carousel({ initialPage: 2 })],
      block(10),
    ])
    await ui.run('$("box").append($("wrap")), frame()')
    await ui.expectAt('c', 2, 'i2')
  })
})

test('an injected animation can own all movement @firefox', async ({ ui }) => {
  const move =
    '(el, axis, offset, duration, done) => { el.firstChild.style.translate = `0 ${-offset}px`; done?.() }'
  const track = ['div', null, ...items('s', 4, { style: { height: 400 } })]
  await ui.show(
    pager({ numPages: 4, initialPage: 2, scrollTo: { code: move }, jumpTo: { code: move } }, [
      track,
    ]),
  )
  await ui.expectAt('p', 2, 's2')
  await ui.roll(SWIPE.down)
  await ui.resize({ width: 700, height: 500 })
  await ui.rest()
  await ui.expectAt('p', 3, 's3')
  expect(await ui.run('$("p").scrollTop')).toBe(0)
})

test('Tab to a field on the next page of the bare composition aligns that page @firefox', async ({
  ui,
}) => {
  const form = (id) => [
    'div',
    { id, style: { height: 400 } },
    block(30),
    ['input', { id: `${id}-field` }],
  ]
  await ui.show(pager({}, ['a', 'b', 'd'].map(form)))
  await ui.run('$("a-field").focus()')
  await ui.key('Tab')
  await ui.expectAt('p', 1, 'b')
  expect(await ui.pages()).toEqual([1])
})

test.describe('a controlled page @firefox', () => {
  const show = (ui, answer) =>
    ui.app(`() => {
      const [page, setPage] = React.useState(0)
      const onPaginate = (next) => ${answer}
      const apiRef = (api) => (apis.c = api)
      return h(lib.Carousel, { id: 'c', page, onPaginate, apiRef, style: { width: 600, height: 300 } },
        [0, 1, 2].map((i) => h('div', { key: i, id: 'i' + i }, i)))
    }`)

  for (const answer of [
    'setTimeout(setPage, 450, next)',
    'React.startTransition(() => setPage(next))',
  ])
    test(`that comes by ${answer} shows no rebound, and keeps the focus option`, async ({ ui }) => {
      await show(ui, answer)
      await ui.drag([550, 150], [-440, 0], { release: false })
      await ui.run(
        'window.least = Infinity, $("c").addEventListener("scroll", () => (least = Math.min(least, $("c").scrollLeft)))',
      )
      await ui.mouse.up()
      await ui.rest()
      await ui.expectAt('c', 1, 'i1')
      expect(await ui.run('least')).toBeGreaterThanOrEqual(439)
      await ui.run('api("c").goTo(2, { focus: true })')
      await expect.poll(() => ui.run('document.activeElement.id')).toBe('i2')
    })

  test('that never comes goes back', async ({ ui }) => {
    await show(ui, 'null')
    await ui.drag([550, 150], [-440, 0])
    await ui.expectAt('c', 0, 'i0')
  })
})

test('a page that changes under Suspense is there when it is shown', async ({ ui }) => {
  await ui.app(`() => {
    const [state, set] = React.useState({ page: 0 })
    window.set = set
    const Gate = React.useCallback(({ on }) => on ? React.use(on) : null, [])
    return h(React.Suspense, { fallback: 'wait' }, h(Gate, state),
      h(lib.FullPage, { id: 'p', page: state.page, apiRef: (api) => api && (apis.p = api) }, [0, 1, 2].map((i) => h('section', { key: i, id: 's' + i }))))
  }`)
  await ui.run('set({ page: 2, on: new Promise((resolve) => setTimeout(resolve, 200)) })')
  await sleep(600)
  await ui.rest()
  await ui.expectAt('p', 2, 's2')
})

for (const [name, host] of [
  [
    'a frame',
    'Object.assign(document.body.appendChild(document.createElement("iframe")), { width: 620, height: 320 }).contentDocument.body',
  ],
  [
    'a shadow root',
    'document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" })',
  ],
])
  test(`through a portal into ${name}, the wheel, drag, keys and the loop work`, async ({ ui }) => {
    await ui.app(`() => {
      window.host ??= ${host}
      return ReactDOM.createPortal(h(lib.Carousel, { loop: 'infinite', apiRef: (api) => (apis.c = api), style: { width: 600, height: 300 } },
        [0, 1, 2, 3].map((i) => h('div', { key: i }, i))), host)
    }`)
    await ui.roll(SWIPE.left)
    await ui.drag([100, 150], [400, 0])
    await ui.key('ArrowLeft')
    const left =
      'host.querySelector("[data-active]").getBoundingClientRect().left - api("c").el.getBoundingClientRect().left'
    expect(await ui.run('api("c").page')).toBe(1)
    expectNear(await ui.run(left), 0)
  })

test.describe('touch @both', () => {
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
