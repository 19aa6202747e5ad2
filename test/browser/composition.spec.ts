// The stateless paginator, composed manually with the core HOCs.
import { block, expect, items, pager, SWIPE, test } from './fixture'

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
