import { block, carousel, expect, expectNear, items, sections, SWIPE, test } from './fixture'

const gallery = (code, props = {}, children?) => [
  'FxCarousel',
  ...carousel({ effect: { code }, ...props }, children).slice(1),
]
const style = (ui, id, name) => ui.run(`$('${id}').style.${name}`)

test('an effect gets the signed distance, once a frame, for items in view only @firefox', async ({
  ui,
}) => {
  const effect = `(item, progress) => {
    ;(window.calls ??= []).push([item.id, progress, document.timeline.currentTime])
    item.style.transform = 'translateX(70px) scale(1.3)'
  }`
  const onProgress = { code: '(progress) => (window.progress = progress)' }
  await ui.show(
    gallery(
      effect,
      { itemsPerPage: 3, gap: 30, align: 'center', containScroll: false, onProgress },
      items('i', 11),
    ),
  )
  await ui.run('calls.length = 0')
  await ui.roll(SWIPE.right)
  const calls = await ui.run('calls')
  expect(
    calls.slice(-3).map(([id, progress]) => [id, Math.round(progress * 100) / 100 + 0]),
  ).toEqual([
    ['i0', -1],
    ['i1', 0],
    ['i2', 1],
  ])
  expect(new Set(calls.map(([id]) => id))).toEqual(new Set(['i0', 'i1', 'i2']))
  expect(new Set(calls.map(([id, , time]) => id + time)).size).toBe(calls.length)
  expect(await ui.run('[progress, $("c").scrollLeft]')).toEqual([
    expect.closeTo(0.1, 1),
    expect.closeTo(210, 1),
  ])
})

test('fade cross-fades a full page, and leaves nothing on a page out of view', async ({ ui }) => {
  await ui.show([
    'FxFullPage',
    {
      id: 'p',
      effect: { code: 'effects.fade' },
      scrollTo: { code: '(el) => el.scrollTo(0, 150)' },
      scrollDuration: 300,
    },
    ...sections(3),
  ])
  await ui.run('api("p").next()')
  await ui.rest()
  expect([await style(ui, 's0', 'opacity'), await style(ui, 's1', 'opacity')]).toEqual([
    '0.75',
    '0.25',
  ])
  expectNear((await ui.box('p', 's1')).top, 0)
  await expect.poll(() => ui.run('$("s0").style.cssText')).toBe('')
  await ui.expectAt('p', 1, 's1')
})

test('coverFlow turns, overlaps and stacks, mirrored right to left', async ({ ui }) => {
  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    await ui.show(
      gallery(
        'effects.coverFlow({ rotation: 40, overlap: 0.5 })',
        { dir, itemsPerPage: 3, align: 'center', scrollBy: 'item', loop: 'infinite' },
        items('i', 9),
      ),
    )
    expect(await style(ui, 'i1', 'transform')).toMatch(
      new RegExp(`translateX\\(${-100 * sign}px\\).*rotateY\\(${-40 * sign}deg\\)`),
    )
    const [middle, near, far] = await Promise.all(
      ['i0', 'i8', 'i7'].map((id) => style(ui, id, 'zIndex')),
    )
    expect(+middle > +near && +near > +far && +far > 0).toBe(true)
  }
})

test('scale and parallax follow the distance', async ({ ui }) => {
  await ui.show(gallery('effects.scale({ to: 0.5 })', { itemsPerPage: 2 }))
  expect([await style(ui, 'i0', 'transform'), await style(ui, 'i1', 'transform')]).toEqual([
    'scale(1)',
    'scale(0.5)',
  ])
  await ui.show(
    gallery(
      'effects.parallax',
      { itemsPerPage: 2 },
      ['a', 'b', 'd'].map((id) => ['div', null, block(50, { id })]),
    ),
  )
  expect(await style(ui, 'b', 'transform')).toBe('translateX(-90px)')
})

test('an effect that throws is reported once, and the gallery still works', async ({ ui }) => {
  await ui.show(gallery('() => { throw new Error("broken") }'))
  await ui.roll(SWIPE.right)
  await ui.expectAt('c', 1, 'i1')
  expect(await ui.run('warnings')).toEqual([expect.stringMatching(/`effect` threw.*broken/)])
})

test.describe('touch', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })

  for (const name of ['fade', 'scale', 'coverFlow']) {
    test(`one swipe is one page under ${name}`, async ({ ui }) => {
      await ui.show(gallery(`effects.${name}`))
      for (const [by, duration] of [
        [-200, 90],
        [-450, 60],
      ]) {
        await ui.touch([550, 150], [by, 0], { duration })
        await ui.rest()
      }
      expect(await ui.pages('c')).toEqual([1, 2])
      await ui.expectAt('c', 2, 'i2')
    })
  }
})

test.describe('observeScroll @firefox', () => {
  const progressAt = async (ui, scroller, position) => {
    await ui.run(`${scroller}.scrollTo(0, ${position})`)
    await ui.rest()
    return ui.run('seen')
  }
  const observe = (ui, options) =>
    ui.run(`window.stop = effects.observeScroll([$('it')], (item, progress) => {
      window.seen = progress
      item.style.transform = 'translateY(90px)'
    }, ${options}), 0`)
  const content = [block(1000, { id: 'before' }), block(200, { id: 'it' }), block(2000)]

  test('progress runs through the view, follows a resize, and ends with the element', async ({
    ui,
  }) => {
    await ui.show(['div', null, ...content])
    await observe(ui, '{}')
    expect([
      await progressAt(ui, 'window', 0),
      await progressAt(ui, 'window', 600),
      await progressAt(ui, 'window', 1500),
    ]).toEqual([0, 0.25, 1])
    await ui.run('document.body.style.overflowAnchor = "none", $("before").style.height = "1700px"')
    expect(await progressAt(ui, 'window', 1500)).toBe(0.5)
    await ui.run('$("it").remove()')
    expect(await progressAt(ui, 'window', 0)).toBe(0.5)
  })

  test('progress can end at the centre of a scroll container, or use an offset and a distance', async ({
    ui,
  }) => {
    await ui.show([
      'div',
      { id: 'box', style: { height: 400, marginTop: 50, overflow: 'auto' } },
      ...content,
    ])
    await observe(ui, '{ container: $("box"), until: "center" }')
    expect(await progressAt(ui, '$("box")', 750)).toBe(0.5)
    await ui.run('stop()')
    await observe(ui, '{ container: $("box"), offset: 100, distance: 1000 }')
    expect(await progressAt(ui, '$("box")', 800)).toBe(0.1)
  })
})

test('the first onProgress finds the ref of a later sibling', async ({ ui }) => {
  await ui.app(`() => {
    const bar = React.useRef(null)
    window.Gallery ??= lib.withEffects(lib.Carousel)
    const onProgress = (progress) => (bar.current.textContent = progress)
    return h('div', null, h(Gallery, { initialPage: 1, onProgress }, h('p', null, 0), h('p', null, 1), h('p', null, 2)), h('p', { id: 'bar', ref: bar }))
  }`)
  expect(await ui.run('$("bar").textContent')).toBe('0.5')
})
