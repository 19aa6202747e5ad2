import fc from 'fast-check'
import {
  drag,
  jitter,
  notches,
  reverse,
  sequence,
  sideways,
  stall,
  swipe,
  withZeros,
} from '../support/devices'
import { movesOn, recognize } from '../support/recognize'

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100)
const seed = fc.integer({ min: 1, max: 1e6 })
const hz = fc.constantFrom(60, 75, 90, 120, 144)
const anySwipe = fc.record({
  peak: between(1, 40),
  ramp: between(50, 250),
  decay: between(180, 450),
  hz,
  fingerHz: fc.constantFrom(60, 90, 125),
  step: fc.constantFrom(0.25, 1, 1.5),
  dip: fc.boolean(),
  noise: between(0, 0.3),
  seed,
})
const delivery = fc.record({
  unevenBy: between(0, 8),
  zeroEvery: fc.constantFrom(3, 10, 1e9),
  hasMomentumFlag: fc.boolean(),
  seed,
})

const deliver = (events, { unevenBy, zeroEvery, hasMomentumFlag, seed }) =>
  movesOn('Y', recognize(withZeros(jitter(events, unevenBy, seed), zeroEvery), { hasMomentumFlag }))

const holds = (name, ...rest) =>
  test(name, () => {
    fc.assert(fc.property(...rest), { seed: 20261220, numRuns: Number(process.env.RUNS ?? 200) })
  })

describe('touch surfaces', () => {
  holds('one swipe is one page', anySwipe, delivery, (shape, how) => {
    expect(deliver(swipe(shape), how)).toEqual([1])
  })

  holds(
    'also when 300 ms of it arrive as one event',
    anySwipe,
    delivery,
    between(0, 1500),
    (shape, how, at) => {
      expect(deliver(stall(swipe(shape), at, 300), how)).toEqual([1])
    },
  )

  // The gentlest swipes need a longer landing to be told from a drag: see docs/wheel.md.
  for (const [slowest, shortest] of [
    [3, 30],
    [1, 60],
  ]) {
    const shapes = anySwipe.filter(({ peak }) => peak >= slowest)
    holds(
      `a second swipe during the momentum is a second page: from ${slowest} px/ms, landing from ${shortest} ms`,
      shapes,
      shapes,
      between(200, 900),
      between(shortest, 120),
      delivery,
      (first, second, coast, landing, how) => {
        const { hz, fingerHz, step } = first
        const events = sequence(
          swipe({ ...first, coast }),
          landing,
          swipe({ ...second, hz, fingerHz, step }),
        )
        expect(deliver(events, how)).toEqual([1, 1])
      },
    )
  }

  holds(
    'a reversal goes back within 50 ms',
    anySwipe,
    between(50, 900),
    between(8, 120),
    (shape, coast, landing) => {
      const first = swipe({ ...shape, coast })
      const turns = recognize(sequence(first, landing, reverse(swipe({ ramp: 60 }))))
      expect(movesOn('Y', turns)).toEqual([1, -1])
      expect(turns[1].timeStamp - first.at(-1)[0] - landing).toBeLessThanOrEqual(50.01)
    },
  )

  holds(
    'sideways wobble of up to 36 px turns nothing',
    anySwipe,
    fc.integer({ min: 2, max: 20 }),
    (shape, nth) => {
      const events = swipe(shape).map(([time, , y], i) => [
        time,
        time > 250 && i % nth === 0 ? 36 : 0,
        y,
      ])
      expect(recognize(events.filter(([, x, y]) => !x || y)).map((turn) => turn.axis)).toEqual([
        'Y',
      ])
    },
  )

  holds('a sideways swipe during the momentum is its own gesture', anySwipe, (shape) => {
    const events = sequence(swipe({ ...shape, coast: 300 }), 40, sideways(swipe(shape)))
    expect(recognize(events).map((turn) => turn.axis)).toEqual(['Y', 'X'])
  })

  const curves = {
    steady: () => 1,
    'speeding up': (t) => 0.3 + 8 * t * t,
    'rising and falling': (t) => 0.2 + Math.sin(Math.PI * t),
    wavering: (t) => 1 + 0.5 * Math.sin(5 * Math.PI * t),
  }
  const anyDrag = fc.record({ duration: between(600, 3000), hz, noise: between(0, 0.4), seed })
  for (const [name, curve] of Object.entries(curves)) {
    holds(
      `a drag is one page: ${name}`,
      between(0.2, 1.5),
      anyDrag,
      delivery,
      (speed, shape, how) => {
        expect(
          deliver(
            drag((t) => speed * curve(t), shape),
            how,
          ),
        ).toEqual([1])
      },
    )
    if (name === 'wavering') continue
    holds(
      `a drag is one page on a busy page: ${name}`,
      between(0.2, 1.5),
      anyDrag,
      between(0, 2000),
      (speed, shape, at) => {
        expect(
          recognize(
            stall(
              drag((t) => speed * curve(t), shape),
              at,
              300,
            ),
          ),
        ).toHaveLength(1)
      },
    )
  }

  holds(
    'a brush is ignored',
    fc.array(fc.integer({ min: -2, max: 2 }), { maxLength: 5 }),
    hz,
    (deltas, rate) => {
      expect(recognize(deltas.map((delta, i) => [(i * 1000) / rate, 0, delta]))).toEqual([])
    },
  )
})

describe('notched wheels', () => {
  const wheel = fc.constantFrom(
    { size: 100 },
    { size: 111.1 },
    { size: 53 },
    { size: 4, growth: 2.2 },
    { size: 12, growth: 1.7 },
  )

  holds('separate notches are a page each', wheel, between(250, 900), ({ size }, interval) => {
    expect(movesOn('Y', recognize(notches(5, interval, { size })))).toEqual([1, 1, 1, 1, 1])
  })

  holds(
    'each flick is one page, at two or three a second',
    wheel,
    fc.integer({ min: 5, max: 7 }),
    between(10, 33),
    between(333, 500),
    delivery,
    (shape, count, interval, period, how) => {
      const flick = notches(count, interval, shape)
      const rest = period - flick.at(-1)[0]
      expect(deliver(sequence(flick, rest, flick, rest, flick), how)).toEqual([1, 1, 1])
    },
  )

  holds(
    'a steady roll turns 1.5 to 2.5 pages a second',
    wheel,
    between(50, 200),
    delivery,
    (shape, interval, how) => {
      const { length } = deliver(notches(Math.round(4000 / interval), interval, shape), how)
      expect(length).toBeGreaterThanOrEqual(6)
      expect(length).toBeLessThanOrEqual(10)
    },
  )
})
