import { carousel, css, expect, fullPage, items, sections, sleep, test } from './fixture'

/** Notes a value as each frame is about to be painted: a `ResizeObserver` runs after all frame callbacks. */
const film = (ui, code) =>
  ui.run(`{
    window.filmed = []
    const probe = document.body.appendChild(document.createElement('div'))
    new ResizeObserver(() => filmed.push(${code})).observe(probe)
    void (async () => { for (let i = 0; ; i++) probe.style.width = (await frame(), i % 2) + 'px' })()
  }`)

test.describe('@both @firefox @webkit', () => {
  for (const hash of [false, 'push'])
    test(`an anchor link scrolls smoothly to its section; hash: ${hash}`, async ({ ui }) => {
      await ui.show(
        fullPage({ hash, scrollDuration: 900 }, [
          ['section', null, ['a', { href: '#s1' }, 'go']],
          ...sections(3),
        ]),
      )
      await film(ui, '$("p").scrollTop')
      await ui.click('a')
      await ui.expectAt('p', 2, 's1')
      const positions = await ui.run('filmed')
      expect(new Set(positions).size).toBeGreaterThan(5)
      expect(positions).toEqual(positions.toSorted((a, b) => a - b))
      expect([await ui.pages(), await ui.run('location.hash')]).toEqual([[2], '#s1'])
    })

  test('Tab goes on from the section that keys have turned to', async ({ ui }) => {
    await ui.show(
      fullPage(
        {},
        [0, 1, 2].map((i) => ['section', null, ['input', { id: `f${i}` }]]),
      ),
    )
    await ui.key('PageDown', 'PageDown', 'Tab')
    expect([await ui.pages(), await ui.run('document.activeElement.id')]).toEqual([[1, 2], 'f2'])
  })

  test('content that enters from the side makes no scrollbar, and wide content does', async ({
    ui,
  }) => {
    const page = (id, style) => ['section', { id }, ['div', null, ['p', { style }, 'text']]]
    await ui.show(
      fullPage({}, [
        page('moved', { transform: 'translateX(100px)' }),
        page('wide', { width: 2000 }),
      ]),
    )
    expect(
      await ui.run('["moved", "wide"].map((id) => getComputedStyle($(id)).overflowX)'),
    ).toEqual(['hidden', 'auto'])
  })

  test('a page has data-leaving while it goes out', async ({ ui }) => {
    await ui.show(fullPage({ scrollDuration: 600 }))
    await film(ui, '[...document.querySelectorAll("[data-leaving]")].map(({ id }) => id).join()')
    await ui.key('End')
    expect((await ui.run('filmed')).filter((ids, i, all) => ids !== (all[i - 1] ?? ''))).toEqual([
      's0',
      '',
    ])
  })
})

test.describe('fade @firefox', () => {
  const effect = { code: 'effects.fade' }
  const hero = (props, children = items('i', 9)) => [
    'FxCarousel',
    ...carousel({ effect, scrollDuration: 900, ...props }, children).slice(1),
  ]
  const SHOWN = `[...$("c").children].filter((item) => Math.abs(boxIn("c", item).left) < 598 && +getComputedStyle(item).opacity > 0.02)
    .map((item) => item.id + (Math.abs(boxIn("c", item).left) < 2 ? "" : " adrift")).join()`

  for (const [props, move, pair] of [
    [{}, 'goTo(5)', 'i0,i5'],
    [{ loop: 'wrap' }, 'prev()', 'i0,i8'],
    [{ loop: true }, 'goTo(5)', 'i0,i5'],
  ])
    test(`goes straight to its slide: ${JSON.stringify(props)}`, async ({ ui }) => {
      await ui.show(hero(props))
      await film(ui, SHOWN)
      await ui.run(`api("c").${move}`)
      await ui.rest()
      expect([...new Set(await ui.run('filmed'))].filter((ids) => ids !== 'i0')).toEqual([
        pair,
        pair.slice(3),
      ])
    })

  test('lets a click late in the fade reach the visible slide', async ({ ui }) => {
    const slowly = { code: '(el) => void el.scrollTo(150, 0)' }
    const onClick = { code: '({ target }) => (window.clicked = target.id)' }
    await ui.show(hero({ initialPage: 1, scrollTo: slowly }, items('i', 3, { onClick })))
    await ui.run('api("c").prev()')
    await sleep(150)
    await ui.mouse.click(300, 150)
    expect(await ui.run('window.clicked')).toBe('i0')
  })

  test('leaves a short footer, and the section above it, opaque', async ({ ui }) => {
    const footer = ['footer', { id: 'end', 'data-page-size': 'auto' }]
    await ui.show([
      'div',
      null,
      css('#end { height: 100px }'),
      ['FxFullPage', { id: 'p', effect }, ...sections(2), footer],
    ])
    await ui.key('End')
    expect(
      await ui.run(
        '["s1", "end"].map((id) => [getComputedStyle($(id)).opacity, boxIn("p", id).bottom])',
      ),
    ).toEqual([
      ['1', 100],
      ['1', 0],
    ])
  })
})

test('an anchor arrives under steadyScrollTo too @firefox', async ({ ui }) => {
  const link = ['section', null, ['a', { href: '#s0' }, 'go']]
  await ui.show(fullPage({ scrollTo: { code: 'lib.steadyScrollTo' } }, [link, ...sections(2)]))
  await ui.click('a')
  await ui.expectAt('p', 1, 's0')
})
