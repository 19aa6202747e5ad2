// Touches as iOS sends them. They are synthetic events, since no driver here can produce them.
import { carousel, expect, fullPage, items, sections, test } from './fixture'

test.use({ emulate: { hasTouch: true } })

/** Runs in the page. Moves a touch through some points, and returns which moves were cancelled. */
async function trace(points, { isPencil = false, cancelable = true } = {}) {
  const target = document.elementFromPoint(...points[0])
  const start = performance.now()
  const cancelled = []
  const send = (pointerType, touchType, [clientX, clientY], time) => {
    const isEnd = touchType === 'touchend'
    const init = { bubbles: true, cancelable, composed: true, clientX, clientY }
    const dispatch = (event) =>
      target.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: start + time }))
    const pen = { pointerType: 'pen', pointerId: 7, isPrimary: true, buttons: isEnd ? 0 : 1 }
    if (isPencil) dispatch(new PointerEvent(pointerType, { ...init, ...pen }))
    const touches = isEnd ? [] : [{ target, clientX, clientY }]
    return !dispatch(Object.assign(new Event(touchType, init), { touches }))
  }
  send('pointerdown', 'touchstart', points[0], 0)
  for (let i = 1; i < points.length; i++) {
    await window.frame()
    cancelled.push(send('pointermove', 'touchmove', points[i], i * 16))
  }
  send('pointerup', 'touchend', points.at(-1), points.length * 16)
  await window.rest()
  return cancelled
}

const line = ([x, y], [byX, byY]) =>
  [0, 1, 2, 3, 4].map((i) => [x + (byX * i) / 4, y + (byY * i) / 4])

test.describe('interpreting a touch @both @firefox @webkit', () => {
  test('a tap that wobbles is not cancelled', async ({ ui }) => {
    await ui.show(carousel())
    const points = [0, 1, 3, 2].map((by) => [300 - by, 150])
    expect(await ui.run(trace, points)).toEqual([false, false, false])
    expect(await ui.run('motions')).toEqual([])
  })

  test('a vertical swipe whose first pixel is horizontal turns the section', async ({ ui }) => {
    await ui.show(fullPage({}, [['section', null, carousel()], ...sections(2)]))
    await ui.run(trace, [[300, 280], ...line([299, 280], [0, -240])])
    expect([await ui.pages(), await ui.pages('c')]).toEqual([[1], []])
  })

  test('moves that cannot be cancelled are followed', async ({ ui }) => {
    await ui.show(carousel())
    await ui.run(trace, line([500, 150], [-200, 0]), { cancelable: false })
    await ui.expectAt('c', 1, 'i1')
  })

  test('an Apple Pencil swipe turns one slide', async ({ ui }) => {
    await ui.show(carousel())
    await ui.run(trace, line([500, 150], [-400, 0]), { isPencil: true })
    expect(await ui.pages('c')).toEqual([1])
    await ui.expectAt('c', 1, 'i1')
  })

  for (const [name, content, select] of [
    ['text', ['span', { id: 'text' }, 'Some words'], 'getSelection().selectAllChildren($("text"))'],
    [
      'a field',
      ['input', { id: 'text' }],
      '$("text").value = "Words"; $("text").focus(); $("text").select()',
    ],
  ])
    test(`dragging a selection handle in ${name} turns no page`, async ({ ui }) => {
      await ui.show(
        carousel({}, [
          ['div', { style: { padding: '50px 300px 0 200px' } }, content],
          ...items('i', 2),
        ]),
      )
      await ui.run(select)
      const { right, bottom } = await ui.run('$("text").getBoundingClientRect().toJSON()')
      expect(await ui.run(trace, line([right, bottom + 10], [-200, 0]))).not.toContain(true)
      expect(await ui.pages('c')).toEqual([])
      await ui.run(trace, line([550, 250], [-200, 0]))
      expect(await ui.pages('c')).toEqual([1])
    })
})
