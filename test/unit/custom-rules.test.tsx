// How a rule added with `addRule` interacts with autoplay and with the Next button's disabled
// state.
import { fireEvent, screen } from '@testing-library/react'
import { Carousel, NextButton, withBehaviour } from '../../index'
import { mount, notch, wait } from './helpers'

const pages = [0, 1, 2].map((key) => <div key={key} />)
const withRule = (rule) => withBehaviour((pager) => pager.addRule(rule))(Carousel)

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

test('autoplay continues after a rule has handled a step', () => {
  let left = 2
  const Ruled = withRule(() => left > 0 && { act: () => left-- })
  const view = mount(Ruled, { autoplay: 1000, children: pages })
  wait(2000)
  expect([left, view.pages()]).toEqual([0, []])
  wait(1000)
  expect(view.pages()).toEqual([1])
})

test.each([{}, { pass: true }])('autoplay waits while a rule returns %j', (claim) => {
  let isHeld = true
  const Ruled = withRule(() => isHeld && claim)
  const view = mount(Ruled, { autoplay: 1000, children: pages })
  wait(2500)
  expect(view.pages()).toEqual([])
  isHeld = false
  wait(500)
  expect(view.pages()).toEqual([1])
})

test.each([
  ['a press', () => fireEvent.click(screen.getByRole('button'))],
  ['a gesture', (root) => notch(root)],
])('Next is disabled once %s has run the last action of a rule', (_, go) => {
  let left = 1
  const Ruled = withRule(({ direction }) => direction > 0 && left > 0 && { act: () => left-- })
  const children = (
    <div>
      <NextButton />
    </div>
  )
  const view = mount(Ruled, { axis: 'Y', children })
  expect(screen.getByRole('button').disabled).toBe(false)
  go(view.root)
  expect([left, screen.getByRole('button').disabled]).toEqual([0, true])
})
