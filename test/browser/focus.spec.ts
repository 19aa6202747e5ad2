// The keyboard in forms and in apps that manage the focus themselves.
import { carousel, expect, fullPage, items, sections, test } from './fixture'

const focusedId = (ui) => ui.run('document.activeElement.id')
const formSteps = [0, 1, 2].map((i) => ['div', { id: `i${i}` }, ['input', { id: `field${i}` }]])

test.describe('Tab skips the pages that cannot be reached @firefox @webkit', () => {
  for (const [name, props, stops] of [
    ['mayPaginate is false', { mayPaginate: false }, ['field0', 'next']],
    ['canPaginate refuses all', { canPaginate: { code: '() => false' } }, ['field0', 'next']],
    ['it refuses one', { canPaginate: { code: '(to) => to !== 1' } }, ['field0', 'field2', 'next']],
  ])
    test(`${name}${props.canPaginate ? '' : ' @both'}`, async ({ ui }) => {
      await ui.show(['div', null, carousel(props, formSteps), ['input', { id: 'next' }]])
      await ui.run('$("c").focus()')
      for (const [key, ids] of [
        ['Tab', stops],
        ['Shift+Tab', stops.toReversed().slice(1)],
      ])
        for (const id of ids) {
          await ui.key(key)
          expect(await focusedId(ui)).toBe(id)
        }
      expect(await ui.run('[api("c").page, $("c").querySelector("[inert]")]')).toEqual([0, null])
    })
})

for (const itemsPerPage of [1, 2])
  test(`keys keep working when other pages are inert; ${itemsPerPage} in view @firefox`, async ({
    ui,
  }) => {
    const code = `function Slide({ id }) {
      const { ref, isActive } = lib.usePage()
      return h('div', { id, ref, inert: !isActive }, h('a', { id: id + 'link', href: '#' }, id))
    }`
    const slides = items('i', 6, { component: { code: `(${code})` } })
    await ui.show(
      carousel({ itemsPerPage, scrollBy: 'item', align: 'center', containScroll: false }, slides),
    )
    await ui.run('$("i0link").focus()')
    await ui.key('ArrowRight', 'ArrowRight', 'ArrowRight')
    expect([await ui.pages('c'), await focusedId(ui)]).toEqual([[1, 2, 3], 'i3'])
  })

test('the focus leaves an autoFocus field with its page @firefox', async ({ ui }) => {
  const onKeyDown = { code: '({ key }) => key === "Enter" && api("p").next()' }
  const first = ['section', null, ['input', { autoFocus: true, onKeyDown }]]
  await ui.show(fullPage({}, [first, ...sections(2)]))
  await ui.key('Enter', 'a')
  expect([await ui.pages(), await focusedId(ui)]).toEqual([[1], 's0'])
})

test.describe('a handler that stops a key', () => {
  const stop = { onKeyDown: { code: '(event) => event.stopPropagation()' } }
  const cancel = { onKeyDown: { code: '(event) => event.preventDefault()' } }
  const slides = (props) => [
    ['div', props, ['button', { id: 'button' }, 'button']],
    ...items('i', 2),
  ]

  for (const [name, scene, pages] of [
    ['above the root leaves the keys working', ['div', stop, carousel({}, slides())], [1]],
    ['on the root leaves them working', carousel(stop, slides()), [1]],
    ['inside the root keeps the key', carousel({}, slides(stop)), []],
    ['above the root can still cancel it', ['div', cancel, carousel({}, slides())], []],
  ])
    test(name, async ({ ui }) => {
      await ui.show(scene)
      await ui.run('$("button").focus()')
      await ui.key('ArrowRight')
      expect(await ui.pages('c')).toEqual(pages)
    })

  test('as a native listener above the root leaves the keys working @both', async ({ ui }) => {
    await ui.show(['div', { id: 'outer' }, carousel()])
    await ui.run('$("outer").onkeydown = (event) => event.stopPropagation(), $("c").focus()')
    await ui.key('ArrowRight')
    expect(await ui.pages('c')).toEqual([1])
  })
})

test("Left and Right turn the current section's largest gallery @both @firefox", async ({ ui }) => {
  const small = carousel({ id: 'small', style: { height: 50 } }, items('j', 3))
  await ui.show(fullPage({}, [...sections(1), ['section', null, small, carousel()], ['section']]))
  await ui.key(
    'ArrowRight',
    'ArrowDown',
    'ArrowRight',
    'ArrowRight',
    'ArrowLeft',
    'ArrowDown',
    'ArrowRight',
  )
  const pages = await Promise.all(['p', 'c', 'small'].map(ui.pages))
  expect(pages).toEqual([[1, 2], [1, 2, 1], []])
})

for (const axis of ['y', 'x'])
  test(`all dots are inside a window at 400% zoom: axis ${axis} @firefox`, async ({ ui }) => {
    await ui.show(fullPage({ axis }, [...sections(16), ['Dots', { id: 'dots' }]]))
    await ui.load('styles')
    await ui.resize({ width: 320, height: 256 })
    await ui.rest()
    const boxes = await ui.run('[...$("dots").children].map((dot) => boxIn("p", dot))')
    expect(boxes).toHaveLength(16)
    expect(Math.min(...boxes.flatMap(Object.values))).toBeGreaterThanOrEqual(0)
  })
