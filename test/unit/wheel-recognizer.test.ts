import { isPagedRight } from '../../bench/judge.cjs'
import { drag, notches, sequence, stall, swipe } from '../support/devices'
import { movesOn, recognize } from '../support/recognize'
import { hasTraces, loadTraces } from '../support/traces'

const stream = (...deltas) => deltas.map((delta, i) => [i * 16, 0, delta])

test.each([
  [0, 4],
  [0, 100],
  [1, 1],
  [1, 3],
  [2, 1],
])('one notch is one page at once: deltaMode %d, delta %d', (deltaMode, delta) => {
  expect(recognize([[5, 0, -delta]], { deltaMode })).toMatchObject([
    { axis: 'Y', direction: -1, timeStamp: 5 },
  ])
})

test('Shift makes a vertical wheel horizontal, and leaves a horizontal one unchanged', () => {
  const events = [
    [0, 0, 100],
    [500, -100, 0],
  ]
  expect(movesOn('X', recognize(events, { shiftKey: true }))).toEqual([1, -1])
})

test('deltas that are not finite are skipped, and the next gesture works', () => {
  const events = sequence(stream(NaN, Infinity, -Infinity), 10, swipe())
  expect(movesOn('Y', recognize(events))).toEqual([1])
})

test('flagged momentum never begins a gesture', () => {
  const tail = swipe({ peak: 20 }).filter((event) => event[3])
  expect(recognize(tail, { hasMomentumFlag: true })).toEqual([])
  expect(recognize(tail)).toHaveLength(1)
})

test('flagged momentum continues its gesture across a stall', () => {
  const events = sequence(stream(30, 60), 600, [[0, 0, 80, true]])
  expect(recognize(events, { hasMomentumFlag: true })).toHaveLength(1)
  expect(recognize(events)).toHaveLength(2)
})

test.each([120, 300, 600])(
  'events merged at %d ms under their first timestamp stay part of the swipe',
  (at) => {
    expect(recognize(stall(swipe({ peak: 12 }), at, 300, 0))).toHaveLength(1)
  },
)

test('a stray pixel backwards does not split a swipe', () => {
  expect(movesOn('Y', recognize(stream(5, 40, 90, -1, 85, 80, 75, 70)))).toEqual([1])
})

test('the last small events of momentum are ignored, also when merged', () => {
  expect(recognize(stream(3, 2, 2, 2, 1, 1, 1, 1, 1))).toEqual([])
  expect(recognize(sequence(stream(3), 180, stream(12)))).toEqual([])
})

test('a notch back, right after a notch forward, goes back', () => {
  const events = sequence(notches(1, 0), 30, notches(1, 0, { size: -100 }))
  expect(movesOn('Y', recognize(events))).toEqual([1, -1])
})

test('a line-mode roll keeps paging', () => {
  expect(recognize(notches(20, 100, { size: 3 }), { deltaMode: 1 })).toHaveLength(4)
})

test.each([260, 330, 399])('short flicks of a macOS mouse, %d ms apart, are a page each', (gap) => {
  const flick = [
    [0, 0, 4],
    [30, 0, 34],
  ]
  expect(recognize(sequence(flick, gap, flick, gap, flick))).toHaveLength(3)
})

test('after the zero-delta event of a release, a swipe that starts fast is a new gesture', () => {
  const first = stream(30, 90, 150, 125, 0, 104, 92, 78, 67, 58, 50)
  expect(recognize(sequence(first, 16, stream(190, 230, 250)))).toHaveLength(2)
})

test('momentum that is merged in pairs does not hide the swipe after it', () => {
  const sizes = Array.from({ length: 20 }, (_, i) => Math.round(55 * 0.975 ** i))
  const coasting = sizes.map((size, i) => [i * 8.3, 0, size])
  const merged = [120, 137].reduce((events, from) => stall(events, from, 17), coasting)
  const fingers = [10, 8, 17, 20, 43, 54].map((size, i) => [i * 8.3, 0, size])
  expect(recognize(sequence(merged, 30, fingers))).toHaveLength(2)
})

describe('once the browser has flagged momentum', () => {
  const afterSwipe = (events, hasMomentumFlag) =>
    recognize(sequence(swipe({ coast: 300 }), ...events), { hasMomentumFlag }).length - 1

  test('fingers that slow to a crawl and speed up again are one gesture', () => {
    const events = [500, drag((t) => (t < 0.7 ? 4 * Math.exp(-8 * t) + 0.07 : 3))]
    expect([afterSwipe(events, true), afterSwipe(events, false)]).toEqual([1, 2])
  })

  test('a swipe that takes over at the speed of the momentum is a new gesture', () => {
    const events = [16, stream(24, 24, 23, 22)]
    expect([afterSwipe(events, true), afterSwipe(events, false)]).toEqual([1, 0])
  })
})

;(hasTraces ? describe : describe.skip)('recordings of real devices', () => {
  /** Adds up the events of each frame, as a browser that aligns input to frames does. */
  const perFrame = (events) =>
    Object.values(
      events.reduce((frames, [time, x, y]) => {
        const frame = Math.floor(time / 16.7)
        const [, sumX = 0, sumY = 0] = frames[frame] ?? []
        return Object.assign(frames, { [frame]: [time, sumX + x, sumY + y] })
      }, {}),
    )

  const misses = (folder, transform = (events) => events) =>
    loadTraces(folder)
      .filter((trace) => {
        if (trace.ctrlKey) return false // Pinches never reach the recogniser.
        const turns = recognize(transform(trace.events), {
          deltaMode: trace.deltaMode,
          hasMomentumFlag: true,
        })
        const { axis } = trace.expect
        return !isPagedRight(trace, movesOn(axis, turns), movesOn(axis === 'X' ? 'Y' : 'X', turns))
      })
      .map((trace) => trace.name)

  test.each(['devices', 'swipe-runs', 'hard', 'lost-swipes', 'coasting'])(
    '%s turn the expected pages',
    (folder) => {
      expect(misses(folder)).toEqual([])
    },
  )

  test('more-swipe-runs turn the expected pages, with at most one exception', () => {
    expect(misses('more-swipe-runs').slice(1)).toEqual([])
  })

  test('devices turn the expected pages at one event per frame', () => {
    expect(misses('devices', perFrame)).toEqual([])
  })
})
