// `findOwner` decides which paginator or element handles a gesture, for every input device.
import { act, fireEvent, render } from '@testing-library/react'
import { Carousel, FullPage, NextButton, withBehaviour, withDrag, withSteps } from '../../index'
import { findOwner } from '../../src/input/owner'
import { selfAndAncestors } from '../../src/util/dom'

const Story = withDrag(withSteps(FullPage))
const ALL = ['wheel', 'key', 'touch', 'mouse']
const SCROLLING = ['wheel', 'key', 'touch']

const scrolls = (el) =>
  el && Object.defineProperties(el, { scrollHeight: { value: 900 }, clientHeight: { value: 300 } })
const list = <p id="list" ref={(el) => void scrolls(el)} style={{ overflowY: 'auto' }} />
const gallery = (props = {}) => (
  <Carousel id="inner" {...props}>
    <div id="item" />
    <div />
  </Carousel>
)

/** Describes in a word or two what a gesture on an element would do. */
function outcome(input, at, axis, heading) {
  const owner = findOwner({
    input,
    axis,
    screenDirection: heading,
    path: selfAndAncestors(document.getElementById(at)),
  })
  if (!owner) return 'document'
  const { pager, claim, isExempt } = owner
  if (claim.content) return `scrolls ${claim.content.id}`
  if (isExempt) return 'exempt'
  return `${claim.turns ? 'turns' : claim.act ? 'acts in' : 'stops in'} ${pager.el.id}`
}

const dialog = (
  <dialog open aria-modal ref={(el) => void (el && (el.getClientRects = () => [{}]))} />
)

// Columns: title, inputs, outer paginator's props, first page's content, gesture, outcome.
const TABLE = [
  ['along the axis', ALL, {}, null, ['page', 'Y', 1], 'turns outer'],
  ['across the axis', ALL, {}, null, ['page', 'X', 1], 'document'],
  ['outward at an end, with releaseAtEdges', ALL, {}, null, ['page', 'Y', -1], 'document'],
  [
    'outward at an end, without releaseAtEdges',
    ALL,
    { releaseAtEdges: false },
    null,
    ['page', 'Y', -1],
    'turns outer',
  ],
  ['outward in a loop', ALL, { loop: 'wrap' }, null, ['page', 'Y', -1], 'turns outer'],
  ['disabled', ALL, { isEnabled: false }, null, ['page', 'Y', 1], 'document'],
  [
    'a root without snapping',
    ['wheel', 'touch'],
    { snap: false },
    null,
    ['page', 'Y', 1],
    'document',
  ],
  [
    'a root without snapping',
    ['key', 'mouse'],
    { snap: false },
    null,
    ['page', 'Y', 1],
    'turns outer',
  ],
  ['swipe off', ['touch'], { swipe: false }, null, ['page', 'Y', 1], 'document'],
  ['drag off', ['touch'], { drag: false }, null, ['page', 'Y', 1], 'turns outer'],
  ['content that can still scroll', SCROLLING, {}, list, ['list', 'Y', 1], 'scrolls list'],
  ['content that can still scroll', ['mouse'], {}, list, ['list', 'Y', 1], 'turns outer'],
  ['content at its end', ALL, { loop: 'wrap' }, list, ['list', 'Y', -1], 'turns outer'],
  ['ignored', ALL, {}, <p id="own" data-paginator-ignore />, ['own', 'Y', 1], 'exempt'],
  ['a gallery, along it', ALL, {}, gallery(), ['item', 'X', 1], 'turns inner'],
  ['a gallery, out of its start', ['wheel'], {}, gallery(), ['item', 'X', -1], 'stops in inner'],
  ['a gallery, out of its start', ['key', 'touch'], {}, gallery(), ['item', 'X', -1], 'document'],
  ['a gallery, across it', ALL, {}, gallery(), ['item', 'Y', 1], 'turns outer'],
  ['a vertical gallery', ALL, {}, gallery({ axis: 'Y' }), ['item', 'Y', 1], 'turns inner'],
  [
    'a vertical gallery at its end',
    ALL,
    {},
    gallery({ axis: 'Y', initialPage: 1 }),
    ['item', 'Y', 1],
    'turns outer',
  ],
  ['a step', ALL, {}, <p data-step />, ['page', 'Y', 1], 'acts in outer'],
  ['under a modal', ALL, {}, dialog, ['page', 'Y', 1], 'stops in outer'],
  ['beside a full page', SCROLLING, {}, null, ['header', 'Y', 1], 'turns outer'],
  ['beside a full page', ['mouse'], {}, null, ['header', 'Y', 1], 'document'],
]

test.each(TABLE)('%s, by %s', (_, inputs, props, content, gesture, wanted) => {
  render(
    <>
      <header id="header" />
      <Story id="outer" {...props}>
        <section id="page">{content}</section>
        <section />
      </Story>
    </>,
  )
  expect(inputs.map((input) => outcome(input, ...gesture))).toEqual(inputs.map(() => wanted))
})

test("a user's rule takes a gesture of any input, a button and next() before the page turns", () => {
  const acts = []
  const rule = ({ direction, source }) => direction > 0 && { act: () => acts.push(source) }
  const Ruled = withBehaviour((pager) => pager.addRule(rule))(Story)
  const apiRef = { current: null }
  render(
    <Ruled id="outer" apiRef={apiRef}>
      <section id="page" />
      <section />
      <NextButton />
    </Ruled>,
  )
  expect(ALL.map((input) => outcome(input, 'page', 'Y', 1))).toEqual(ALL.map(() => 'acts in outer'))
  fireEvent.wheel(document.getElementById('page'), { deltaY: 100 })
  fireEvent.keyDown(document.getElementById('page'), { key: 'PageDown' })
  fireEvent.click(document.querySelector('button'))
  act(() => apiRef.current.next())
  expect([acts, apiRef.current.page]).toEqual([['wheel', 'keyboard', 'control', 'api'], 0])
})
