import {
  block,
  carousel,
  expect,
  expectNear,
  fullPage,
  items,
  pager,
  sections,
  test,
} from './fixture'

test.describe('@both @firefox', () => {
  test('a full page answers each key with nothing focused', async ({ ui }) => {
    await ui.show(fullPage({ scrollDuration: 50 }, sections(6)))
    await ui.key(
      'ArrowDown',
      'PageDown',
      'Space',
      'Shift+Space',
      'PageUp',
      'ArrowUp',
      'End',
      'Home',
      'ArrowRight',
    )
    expect(await ui.pages()).toEqual([1, 2, 3, 2, 1, 0, 5, 0])
  })

  test('one key moves one paginator, and a gallery with the focus comes first', async ({ ui }) => {
    await ui.show(fullPage({}, [['section', null, carousel({}, items('i', 3))], ...sections(2)]))
    await ui.key('ArrowRight')
    await ui.run('$("c").focus()')
    await ui.key('PageDown')
    expect([await ui.pages('c'), await ui.pages()]).toEqual([[1, 2], []])
    await ui.key('PageDown')
    expect([await ui.pages('c'), await ui.pages()]).toEqual([[1, 2], [1]])
  })

  test('keys scroll a tall section to its end before they page', async ({ ui }) => {
    await ui.show(fullPage({}, [['section', { id: 'tall' }, block(1000)], ...sections(2)]))
    await ui.key('ArrowDown')
    expect(await ui.run('$("tall").scrollTop')).toBeGreaterThan(10)
    await ui.key('PageDown')
    expectNear(await ui.run('$("tall").scrollTop'), 400)
    expect(await ui.pages()).toEqual([])
    await ui.key('PageDown')
    await ui.expectAt('p', 1, 's0')
  })

  test('keys in fields, editors and widgets, and with modifiers, are left alone', async ({
    ui,
  }) => {
    const widgets = [
      ['input', { id: 'text' }],
      ['textarea', { id: 'area' }],
      ['select', { id: 'select' }, ['option', null, 'a'], ['option', null, 'b']],
      ['div', { id: 'editor', contentEditable: true }],
      ['div', { id: 'slider', role: 'slider', tabIndex: 0 }],
    ]
    await ui.show(
      fullPage({}, [
        ['section', null, ...widgets, ['button', { id: 'button' }, 'b']],
        ...sections(2),
      ]),
    )
    await ui.run('window.keys = []; addEventListener("keydown", (event) => keys.push(event), true)')
    for (const [, { id }] of widgets) {
      await ui.run(`$('${id}').focus()`)
      await ui.key('ArrowDown')
      // Having no handler, the slider leaves its key to the browser, which scrolls.
      if (id !== 'slider') expect(await ui.pages()).toEqual([])
    }
    await ui.run('$("button").focus()')
    await ui.key('Space', 'Alt+ArrowDown', 'Control+ArrowDown')
    expect(await ui.run('keys.some((event) => event.defaultPrevented)')).toBe(false)
    expect(await ui.run('log.filter(({ source }) => source === "keyboard")')).toEqual([])
  })
})

test('a key that a React handler cancels pages nothing', async ({ ui }) => {
  const widget = [
    'button',
    { id: 'own', onKeyDown: { code: '(event) => event.preventDefault()' } },
    'b',
  ]
  await ui.show(fullPage({}, [['section', null, widget], ...sections(1)]))
  await ui.run('$("own").focus()')
  await ui.key('ArrowDown')
  expect(await ui.pages()).toEqual([])
})

test('nothing pages behind an overlay in a portal', async ({ ui }) => {
  await ui.show([
    'div',
    null,
    fullPage(),
    ['div', { style: { position: 'fixed', inset: 0 } }, 'overlay'],
  ])
  await ui.key('PageDown')
  await ui.roll([[0, 0, 100]])
  expect(await ui.pages()).toEqual([])
})

test('withKeyboard works alone', async ({ ui }) => {
  await ui.show(pager({}, undefined, 'KeyPager'))
  await ui.key('Tab', 'ArrowDown')
  await ui.expectAt('p', 1, 's1')
})

test('keys still page after a click on a control, and Next keeps the focus at the end @firefox', async ({
  ui,
}) => {
  await ui.show([
    'PaginatorProvider',
    null,
    carousel({}, items('i', 3)),
    ['NextButton', { id: 'next' }],
  ])
  await ui.click('#next')
  await ui.key('ArrowRight')
  expect(await ui.pages('c')).toEqual([1, 2])
  expect(await ui.run('[document.activeElement.id, $("next").ariaDisabled]')).toEqual([
    'next',
    'true',
  ])
})
