import { block, carousel, expect, expectNear, items, pager, sleep, test } from './fixture'

const IMAGE =
  'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="600" height="100"/>'
const position = (ui) => ui.run('$("c").scrollLeft')

test.describe('@both @firefox', () => {
  test('content follows the mouse, times dragSpeed, and settles on the nearest page', async ({
    ui,
  }) => {
    await ui.show(carousel({ dragSpeed: 2 }))
    await ui.drag([500, 150], [-200, 0], { release: false })
    expectNear(await position(ui), 400)
    await ui.mouse.up()
    await ui.rest()
    await ui.expectAt('c', 1, 'i1')
    await ui.drag([500, 150], [-60, 0])
    await ui.expectAt('c', 1, 'i1')
    expect(await ui.run('log')).toEqual([{ id: 'c', page: 1, source: 'drag' }])
  })

  test('a short flick turns one page, right to left too', async ({ ui }) => {
    await ui.show(carousel({ dir: 'rtl' }))
    await ui.drag([100, 150], [150, 0], { hold: 0, steps: 4 })
    await ui.expectAt('c', 1, 'i1', 'right')
  })

  test('the ends give way and spring back', async ({ ui }) => {
    await ui.show(carousel({}, items('i', 2)))
    await ui.drag([100, 150], [300, 0], { release: false })
    const { left } = await ui.box('c', 'i0')
    expect(left > 30 && left < 150).toBe(true)
    await ui.mouse.up()
    await ui.rest()
    await ui.expectAt('c', 0, 'i0')
    await ui.drag([590, 150], [-500, 0])
    await ui.drag([500, 150], [-300, 0], { release: false })
    expect((await ui.box('c', 'i1')).left).toBeLessThan(-30)
  })

  test('a drag clicks no link, selects no text and drags no image; a click works', async ({
    ui,
  }) => {
    const card = (id) => [
      'div',
      { id },
      ['a', { href: `#${id}-hit`, style: { display: 'block' } }, ['img', { src: IMAGE }]],
      ['p', null, 'words '.repeat(40)],
    ]
    await ui.show(carousel({}, ['a', 'b', 'd'].map(card)))
    await ui.drag([500, 50], [-100, 0])
    await ui.drag([500, 130], [-400, 0])
    expect(await ui.run('[location.hash, String(getSelection()), api("c").page]')).toEqual([
      '',
      '',
      1,
    ])
    await ui.click('#b a')
    expect(await ui.run('location.hash')).toBe('#b-hit')
  })

  test('form controls are exempt', async ({ ui }) => {
    await ui.show(
      carousel({}, [
        ['div', null, ['input', { id: 'range', type: 'range', style: { width: 580 } }]],
        block(10),
      ]),
    )
    await ui.drag([560, 10], [-500, 0])
    expect(await ui.run('[+$("range").value < 20, $("c").scrollLeft]')).toEqual([true, 0])
  })

  test('a drag can grab a gallery while it is moving', async ({ ui }) => {
    await ui.show(carousel({ scrollDuration: 6000 }))
    await ui.mouse.move(300, 150)
    await ui.run('api("c").goTo(5)')
    await sleep(300)
    await ui.mouse.down()
    const caught = await position(ui)
    await sleep(300)
    expect(await position(ui)).toBe(caught)
    await ui.render(carousel({ scrollDuration: 100 }))
    await ui.mouse.up()
    await ui.rest()
    await ui.expectAt('c', Math.round(caught / 600), `i${Math.round(caught / 600)}`)
  })

  test('a drag ends cleanly on pointercancel, or when items are removed', async ({ ui }) => {
    await ui.show(carousel())
    await ui.run(
      'addEventListener("pointerdown", ({ pointerId }) => (window.pointerId = pointerId))',
    )
    await ui.drag([500, 150], [-400, 0], { release: false })
    await ui.run(
      '$("c").dispatchEvent(new PointerEvent("pointercancel", { bubbles: true, pointerId }))',
    )
    await ui.rest()
    await ui.expectAt('c', 1, 'i1')
    await ui.mouse.up()
    await ui.drag([500, 150], [-400, 0], { release: false })
    await ui.render(carousel({}, items('i', 1)))
    await ui.mouse.move(50, 150)
    await ui.mouse.up()
    await ui.rest()
    await ui.expectAt('c', 0, 'i0')
    expect(await ui.run('motions.at(-1)')).toBe('c end')
  })

  test('of nested galleries, one moves', async ({ ui }) => {
    await ui.show(carousel({ id: 'p', axis: 'Y' }, [['div', null, carousel()], block(10)]))
    await ui.drag([500, 150], [-400, 30])
    await ui.drag([300, 280], [20, -220])
    expect([await ui.pages('c'), await ui.pages('p')]).toEqual([[1], [1]])
  })
})

test('a release outside the window ends it @both', async ({ ui }) => {
  await ui.show(carousel())
  await ui.drag([400, 150], [-480, 0])
  await ui.expectAt('c', 1, 'i1')
})

test('a pen drags', async ({ ui }) => {
  await ui.show(carousel())
  const send = (type, x, buttons) =>
    ui.cdp.send('Input.dispatchMouseEvent', {
      type,
      x,
      y: 150,
      button: 'left',
      buttons,
      pointerType: 'pen',
    })
  await send('mousePressed', 500, 1)
  for (const x of [400, 250, 100]) await send('mouseMoved', x, 1)
  await sleep(150)
  await send('mouseReleased', 100, 0)
  await ui.rest()
  await ui.expectAt('c', 1, 'i1')
})

test.describe('touch', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })

  test('a touch drags an overflow: hidden root, and the other axis is left to the browser', async ({
    ui,
  }) => {
    const row = pager(
      { axis: 'X', style: { display: 'flex', height: 400, overflow: 'hidden' } },
      items('s', 3, { style: { flex: '0 0 100%' } }),
      'DragPager',
    )
    await ui.show(['div', null, row, block(2000)])
    await ui.touch([700, 200], [-300, 0])
    await ui.rest()
    await ui.expectAt('p', 1, 's1', 'left')
    await ui.touch([400, 350], [0, -200])
    await ui.rest()
    expect(await ui.run('[scrollY > 100, api("p").page]')).toEqual([true, 1])
  })
})

test.describe('a handler that captures the pressed element', () => {
  const capture = '(event) => event.target.setPointerCapture(event.pointerId)'
  const onPointerDown = { code: capture }

  for (const [name, scene, pages] of [
    [
      'around the gallery, as a drawer does, allows the drag',
      ['div', { onPointerDown }, carousel()],
      [1],
    ],
    ['inside an item keeps the pointer', carousel({}, items('i', 3, { onPointerDown })), []],
  ])
    test(name, async ({ ui }) => {
      await ui.show(scene)
      await ui.drag([500, 150], [-400, 0])
      expect(await ui.pages('c')).toEqual(pages)
    })

  test('as a native listener around the gallery allows the drag @both', async ({ ui }) => {
    await ui.show(['div', { id: 'drawer' }, carousel()])
    await ui.run(`void ($('drawer').onpointerdown = ${capture})`)
    await ui.drag([500, 150], [-400, 0])
    expect(await ui.pages('c')).toEqual([1])
  })
})
