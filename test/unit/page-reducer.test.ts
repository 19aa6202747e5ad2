// Tests the pure page reducer. Each row has a title, a list of events and the expected effects.
import { createPageState, reducePage } from '../../src/pager/page-state/reduce'

const describeEffect = (effect) =>
  ({
    report: () => `report ${effect.previousPage}→${effect.page} ${effect.source}`,
    show: () => effect.move && `show ${effect.page} ${effect.move.source}`,
    askParent: () => undefined,
  })[effect.type]()

const request = (page, source = 'wheel') => ({ type: 'request', page, move: { source } })
const render = (parentPage, more = {}) => ({ type: 'rendered', parentPage, ...more })
const measure = (more = {}) => ({ type: 'measured', ...more })
const timeout = () => ({ type: 'timeout' })
const wait = (ms) => ({ type: 'wait', ms })
/** Items were added to the start of the list, or removed from it. */
const shift = (by) => ({ type: 'listChanged', by })
const SCROLLING = { isScrolling: true }

/** Starts on page 3 of 10, and returns the effects of all events and the final state. */
function run(events) {
  let state = createPageState(3, 10)
  let now = 0
  let snapshot = { parentPage: 3, numPages: 10 }
  const send = (event) => {
    const transition = reducePage(Object.freeze(state), { now, ...event })
    state = transition.state
    return transition.effects.map(describeEffect).filter(Boolean)
  }
  send({ type: 'rendered', ...snapshot })
  const effects = events.flatMap(({ ms = 0, by, ...event }) => {
    now += ms
    if (event.type === 'wait') return []
    if (event.type === 'request') return send(event)
    if (event.type === 'listChanged')
      return send({ ...event, page: state.page + by, locate: ({ page }) => page + by })
    const { parentPage, numPages } = { ...snapshot, ...event }
    snapshot = { parentPage, numPages }
    return send({ ...event, ...snapshot })
  })
  return { effects, state }
}

test.each([
  ['an immediate answer', [request(4), render(4)], ['report 3→4 wheel', 'show 4 wheel']],
  ['a refusal', [request(4), render(3)], ['report 3→4 wheel']],
  ['a request for the current page', [request(3, 'scroll'), render(3)], ['show 3 scroll']],
  [
    'two requests before a render',
    [request(4), request(5), render(5)],
    ['report 3→4 wheel', 'report 4→5 wheel', 'show 5 wheel'],
  ],
  [
    'an answer in time keeps the move',
    [request(4), render(3), wait(500), render(4)],
    ['report 3→4 wheel', 'show 4 wheel'],
  ],
  [
    'a very late answer is followed, and not reported',
    [request(4), render(3), wait(60_000), render(4)],
    ['report 3→4 wheel', 'show 4 prop'],
  ],
  [
    'answers to the same page twice',
    [4, 2, 4].flatMap((page) => [request(page), render(3)]).concat([4, 2, 4].map((p) => render(p))),
    [4, 2, 4]
      .map((page) => `report 3→${page} wheel`)
      .concat([4, 2, 4].map((page) => `show ${page} wheel`)),
  ],
  [
    'answers out of order',
    [request(4), render(3), request(2), render(3), render(2), wait(5000), render(4)],
    ['report 3→4 wheel', 'report 3→2 wheel', 'show 2 wheel', 'show 4 prop'],
  ],
  [
    'goTo cancels a request that has no answer yet',
    [request(4), render(3), request(3, 'api'), render(3), render(4), render(3)],
    ['report 3→4 wheel', 'report 4→3 api', 'show 3 api', 'show 4 wheel', 'show 3 api'],
  ],
  ["the parent's own change", [render(7)], ['report 3→7 prop', 'show 7 prop']],
  [
    'a slow parent sets two of its own changes again after they are reported',
    [render(7), render(1), wait(400), render(7), render(1)],
    [
      'report 3→7 prop',
      'show 7 prop',
      'report 7→1 prop',
      ...[1, 7, 1].map((p) => `show ${p} prop`),
    ],
  ],
  [
    'the parent returns to a page later',
    [render(7), render(1), wait(600), render(7)],
    ['3→7', '7→1', '1→7'].flatMap((way) => [`report ${way} prop`, `show ${way.at(-1)} prop`]),
  ],
  [
    'a refused swipe goes back at the deadline',
    [request(4, 'scroll'), render(3, SCROLLING), wait(600), timeout()],
    ['report 3→4 scroll', 'show 3 prop'],
  ],
  [
    'items added before the current one',
    [shift(2), measure(), render(5)],
    ['report 3→5 layout', 'show 5 layout'],
  ],
  [
    'items added before the current one, with a parent that keeps its index',
    [shift(2), measure(), render(3), wait(600), timeout()],
    ['report 3→5 layout', 'show 5 layout', 'show 3 prop'],
  ],
  [
    'items added together with the answer',
    [request(2), shift(5), render(2), render(7)],
    ['report 3→2 wheel', 'report 2→7 layout', 'show 7 wheel'],
  ],
  [
    'items added before a slow answer',
    [request(2), render(3), shift(5), measure(), wait(400), render(2), render(7)],
    ['report 3→2 wheel', 'report 2→7 layout', 'show 8 layout', 'show 7 wheel'],
  ],
  [
    'a sliding window, with a parent that keeps a number',
    [request(4), shift(-1), render(4), render(3)],
    ['report 3→4 wheel', 'report 4→3 layout', 'show 2 layout', 'show 3 wheel'],
  ],
  [
    'a sliding window, with a parent that keeps an id',
    [request(4), shift(-1), render(3)],
    ['report 3→4 wheel', 'report 4→3 layout', 'show 2 layout', 'show 3 wheel'],
  ],
  [
    'a slow parent that keeps an id answers two requests with their new numbers',
    [request(6), render(3), request(8), render(3), shift(1), render(4), render(7), render(9)],
    [
      'report 3→6 wheel',
      'report 3→8 wheel',
      'report 8→9 layout',
      'show 4 layout',
      'show 7 wheel',
      'show 9 wheel',
    ],
  ],
  [
    'a measurement does not count as an answer',
    [request(4), measure(), wait(2000), render(4)],
    ['report 3→4 wheel', 'show 4 wheel'],
  ],
  [
    'fewer pages than the parent asks for',
    [render(3, { numPages: 2 })],
    ['report 3→1 prop', 'show 1 prop'],
  ],
])('%s', (_, events, expected) => {
  const { effects, state } = run(events)
  expect([effects, state.deadline]).toEqual([expected, undefined])
})

test('a list change keeps a response timeout while the root is between pages', () => {
  const swiped = [request(4, 'scroll'), render(3, SCROLLING), wait(100)]
  expect(run([...swiped, shift(1), measure()]).state.deadline).toBe(700)
})

test('a parent that never answers does not make the state grow', () => {
  const requests = Array.from({ length: 500 }, () => [request(4), render(3)])
  expect(run(requests.flat()).state.reports).toHaveLength(100)
})
