import {
  block,
  carousel,
  expect,
  expectNear,
  fullPage,
  items,
  sections,
  sleep,
  SWIPE,
  test,
} from './fixture'

test('pages are counted from the DOM @firefox', async ({ ui }) => {
  const [a, b, c] = sections(3)
  const menu = ['nav', { id: 'menu', style: { position: 'fixed', top: 10 } }, 'menu']
  await ui.show(
    fullPage({}, [menu, ['Fragment', null, a, b], false, ['div', { hidden: true }], c, ['Dots']]),
  )
  expect(await ui.run('[api("p").numPages, $("s1").offsetHeight]')).toEqual([3, 600])
  await ui.roll(SWIPE.down)
  await ui.expectAt('p', 1, 's1')
  expect(await ui.box('p', 'menu')).toMatchObject({ top: 10 })
  expect(await ui.run('$("menu").offsetHeight')).toBeLessThan(40)
  expect(
    await ui.run('[...document.querySelectorAll("[data-active]")].map(({ id }) => id)'),
  ).toEqual(['s1'])
  expect(
    await ui.run(
      '[document.documentElement.getAttributeNames(), document.body.outerHTML.split(">")[0]]',
    ),
  ).toEqual([['lang'], '<body style="margin:0"'])
})

test.describe('@both @firefox', () => {
  test('a short footer ends flush with the bottom', async ({ ui }) => {
    await ui.show(
      fullPage({}, [
        ...sections(2),
        ['footer', { id: 'end', 'data-page-size': 'auto' }, block(120)],
      ]),
    )
    await ui.key('End')
    await ui.expectAt('p', 2, 'end', 'bottom')
    expect(await ui.box('p', 'end')).toMatchObject({ height: 120 })
    await ui.roll(SWIPE.up)
    await ui.expectAt('p', 1, 's1')
  })

  test('the page stays aligned through resize and rotation, also mid-animation', async ({ ui }) => {
    await ui.show(fullPage({ initialPage: 2, scrollDuration: 1500 }))
    await ui.resize({ width: 500, height: 811 })
    await ui.rest()
    await ui.expectAt('p', 2, 's2')
    await ui.run('api("p").next()')
    await ui.resize({ width: 811, height: 333 })
    await ui.rest()
    await ui.expectAt('p', 3, 's3')
    expect(await ui.pages()).toEqual([3])
  })

  test('the page stays aligned with fractional sizes and late content', async ({ ui }) => {
    const header = ['header', { 'data-page-size': 'auto' }, block(50, { id: 'late' })]
    await ui.show(
      fullPage({ initialPage: 25, style: { height: '400.4px' } }, [header, ...sections(30)]),
    )
    await ui.expectAt('p', 25, 's24')
    await ui.run('$("late").style.height = "233.3px"')
    await ui.rest()
    await ui.expectAt('p', 25, 's24')
    expect(await ui.pages()).toEqual([])
  })

  test('the page stays aligned after display: none, at mount and later', async ({ ui }) => {
    await ui.show(['div', { id: 'tab', style: { display: 'none' } }, fullPage({ initialPage: 2 })])
    for (const display of ['block', 'none', 'block']) {
      await ui.run(`$('tab').style.display = '${display}'`)
      await ui.rest()
    }
    await ui.expectAt('p', 2, 's2')
    expect(await ui.pages()).toEqual([])
  })

  test('adding, removing and reordering pages keeps the same element in view', async ({ ui }) => {
    const [a, b, c, d] = sections(4)
    await ui.show(fullPage({ initialPage: 1 }, [b, c]))
    for (const [children, page] of [
      [[a, b, c, d], 2],
      [[c, d], 0],
      [[d, a, b, c], 3],
      [[a, c], 1],
    ]) {
      await ui.render(fullPage({ initialPage: 1 }, children))
      await ui.run('frame()')
      await ui.expectAt('p', page, 's2')
    }
    await ui.rest()
    expect(await ui.pages()).toEqual([2, 0, 3, 1])
  })

  test('a page that was hidden at the mount counts once it is shown', async ({ ui }) => {
    await ui.show(
      fullPage({}, [...sections(2), ['section', { id: 'late', style: { display: 'none' } }]]),
    )
    await ui.run('$("late").style.display = ""')
    await ui.rest()
    await ui.key('End')
    await ui.expectAt('p', 2, 'late')
  })

  test('a page added before the first takes its place only until the visitor has moved', async ({
    ui,
  }) => {
    const [a, b, c, d] = sections(4)
    await ui.show(fullPage({}, [c, d]))
    await ui.render(fullPage({}, [b, c, d]))
    await ui.rest()
    await ui.expectAt('p', 0, 's1')
    await ui.key('PageDown', 'PageUp')
    await ui.render(fullPage({}, [a, b, c, d]))
    await ui.rest()
    await ui.expectAt('p', 1, 's1')
  })

  test('an inherited dir="rtl" mirrors the wheel and the keys', async ({ ui }) => {
    await ui.show(['div', { dir: 'rtl' }, fullPage({ axis: 'X' })])
    await ui.roll(SWIPE.left)
    await ui.expectAt('p', 1, 's1', 'right')
    await ui.key('ArrowLeft', 'ArrowLeft', 'ArrowRight')
    expect(await ui.pages()).toEqual([1, 2, 3, 2])
    await ui.expectAt('p', 2, 's2', 'right')
  })

  test('isEnabled={false} scrolls plainly, without a remount, and keeps the place', async ({
    ui,
  }) => {
    const scene = (isEnabled) =>
      fullPage({ isEnabled, initialPage: 1 }, [
        ['section', { id: 'tall' }, block(1500)],
        ...sections(3),
      ])
    await ui.show(scene(true))
    await ui.run('$("s0").mark = true')
    await ui.render(scene(false))
    await ui.rest()
    await ui.expectAt('p', 1, 's0')
    expect(await ui.run('[$("s0").mark, $("tall").offsetHeight]')).toEqual([true, 1500])
    await ui.roll([[0, 0, 100]])
    expectNear((await ui.box('p', 's0')).top, -100, 25)
    await ui.render(scene(true))
    await ui.rest()
    await ui.expectAt('p', 1, 's0')
  })

  test('the page follows scrollIntoView, an anchor and a script, with one report each', async ({
    ui,
  }) => {
    await ui.show(
      fullPage({}, [['section', { id: 'top' }, ['a', { href: '#s1' }, 'link']], ...sections(4)]),
    )
    await ui.click('a')
    await ui.expectAt('p', 2, 's1')
    await ui.run('$("s3").scrollIntoView({ behavior: "smooth" })')
    await ui.rest()
    await ui.expectAt('p', 4, 's3')
    await ui.run('$("p").scrollTop = 700')
    await ui.rest()
    await ui.expectAt('p', 1, 's0')
    expect(await ui.pages()).toEqual([2, 4, 1])
  })

  test('the page follows a match that is centred, as find-in-page does it', async ({ ui }) => {
    await ui.show(
      fullPage({}, [
        ...sections(2),
        ['section', { id: 'hay' }, block(450), block(20, { id: 'needle' })],
        block(10),
      ]),
    )
    await ui.run('$("needle").scrollIntoView({ block: "center" })')
    await ui.rest()
    await ui.expectAt('p', 2, 'hay')
    expect(await ui.pages()).toEqual([2])
  })

  test('the page follows Tab, and the focus follows the page', async ({ ui }) => {
    const withLink = (id) => [
      'section',
      { id },
      block(500),
      ['a', { href: '#', id: `${id}-link` }, 'link'],
    ]
    await ui.show(fullPage({}, ['a', 'b', 'c'].map(withLink)))
    await ui.run('$("a-link").focus()')
    await ui.key('Tab')
    await ui.expectAt('p', 1, 'b')
    await ui.roll(SWIPE.down)
    expect(await ui.run('document.activeElement.id')).toBe('c')
    await ui.render(fullPage({}, ['a', 'b'].map(withLink)))
    await ui.rest()
    expect(await ui.run('document.activeElement.id')).toBe('b')
    expect(await ui.pages()).toEqual([1, 2, 1])
  })

  test('each change is announced once, in a polite live region', async ({ ui }) => {
    await ui.show(fullPage())
    await ui.run(() => {
      const live = document.querySelector('[aria-live=polite]')
      window.said = [live.textContent]
      new MutationObserver(() => window.said.push(live.textContent)).observe(live, {
        childList: true,
      })
    })
    await ui.roll(SWIPE.down)
    await ui.key('End')
    expect(await ui.run('said')).toEqual(['', 'Page 2 of 4', 'Page 4 of 4'])
  })

  test('loop="wrap" goes from the last page to the first', async ({ ui }) => {
    await ui.show(fullPage({ loop: 'wrap', initialPage: 3 }))
    await ui.roll(SWIPE.down)
    await ui.expectAt('p', 0, 's0')
  })
})

test('an anchor low in a section shows that section @firefox', async ({ ui }) => {
  await ui.show(
    fullPage({}, [
      ...sections(2),
      ['section', { id: 'hay' }, block(450), block(20, { id: 'low' })],
      block(10),
    ]),
  )
  await ui.run('location.hash = "low"')
  await ui.rest()
  await ui.expectAt('p', 2, 'hay')
})

test('the page follows the scrollbar once it is let go', async ({ ui }) => {
  await ui.show(fullPage())
  await ui.drag([793, 60], [0, 290], { hold: 400 })
  await ui.expectAt('p', 2, 's2')
  expect(await ui.pages()).toEqual([2])
})

test('a parent that does not update the controlled page also reverts a native scroll', async ({
  ui,
}) => {
  await ui.show(fullPage({ page: 1 }))
  await ui.run('$("s3").scrollIntoView()')
  await ui.rest()
  await ui.expectAt('p', 1, 's1')
  expect(await ui.pages()).toEqual([3])
})

test('zoom keeps the page aligned', async ({ ui }) => {
  await ui.show(fullPage({ initialPage: 3 }))
  await ui.cdp.send('Emulation.setDeviceMetricsOverride', {
    width: 727,
    height: 545,
    deviceScaleFactor: 1.1,
    mobile: false,
  })
  await ui.rest()
  await ui.expectAt('p', 3, 's3')
})

test('goTo takes names, and can jump and focus', async ({ ui }) => {
  await ui.show(fullPage({ scrollDuration: 5000 }, sections(5)))
  await ui.run('api("p").goTo("middle", { immediate: true, focus: true })')
  await sleep(100)
  await ui.expectAt('p', 2, 's2')
  expect(await ui.run('document.activeElement.id')).toBe('s2')
})

test.describe('touch @both', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })

  test('one swipe is one page, however hard, in X nested in Y too', async ({ ui }) => {
    await ui.show(
      fullPage({}, [
        ...sections(1),
        ['section', { id: 'shelf' }, carousel({ itemsPerPage: 2 }, items('i', 8))],
        ...items('t', 3),
      ]),
    )
    await ui.touch([300, 500], [0, -400], { duration: 60 })
    await ui.rest()
    await ui.expectAt('p', 1, 'shelf')
    await ui.touch([500, 150], [-250, 0], { duration: 60 })
    await ui.rest()
    await ui.expectAt('c', 1, 'i2')
    await ui.touch([300, 280], [0, -250])
    await ui.rest()
    expect([await ui.pages(), await ui.pages('c')]).toEqual([[1, 2], [1]])
  })

  test('a tall section scrolls to its end, and only a new swipe pages', async ({ ui }) => {
    await ui.show(fullPage({}, [['section', { id: 'tall' }, block(800)], ...sections(2)]))
    await ui.touch([300, 550], [0, -500])
    await ui.rest()
    expect(await ui.run('[api("p").page, $("tall").scrollTop]')).toEqual([0, 200])
    await ui.touch([300, 550], [0, -400])
    await ui.rest()
    await ui.expectAt('p', 1, 's0')
  })

  for (const [name, code] of [
    [
      'is removed',
      'addEventListener("touchstart", () => setTimeout(() => $("under").remove(), 60))',
    ],
    [
      'stops the end',
      '$("under").addEventListener("touchend", (event) => event.stopPropagation())',
    ],
  ])
    test(`the page follows when what is under the finger ${name}`, async ({ ui }) => {
      await ui.show(fullPage({}, [['section', null, block(600, { id: 'under' })], ...sections(2)]))
      await ui.run(code)
      await ui.touch([300, 550], [0, -400], { duration: 200 })
      await ui.rest()
      await ui.expectAt('p', 1, 's0')
    })

  test('a finger that rests mid-swipe is not pulled away', async ({ ui }) => {
    await ui.show(fullPage())
    const swiped = ui.touch([300, 500], [0, -200], { hold: 900 })
    await sleep(700)
    expectNear(await ui.run('$("p").scrollTop'), 190, 20)
    await swiped
    await ui.rest()
    await ui.expectAt('p', 0, 's0')
  })

  test('a soft keyboard that shrinks the viewport keeps the page', async ({ ui }) => {
    await ui.show(
      fullPage({ initialPage: 1 }, [
        block(10),
        ['section', { id: 'form' }, block(450), ['input', { id: 'field' }]],
        block(10),
      ]),
    )
    await ui.run('$("field").focus()')
    await ui.resize({ width: 800, height: 280 })
    await ui.rest()
    await ui.expectAt('p', 1, 'form')
    expect(await ui.run('document.activeElement.id')).toBe('field')
  })
})
