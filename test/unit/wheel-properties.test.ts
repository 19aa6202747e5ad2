import fc from 'fast-check'
import {
  blocking,
  busy,
  drag,
  freeSpin,
  highResolution,
  overlapping,
  rapid,
  smoothed,
  splitUnevenly,
  zoomed,
  jitter,
  notches,
  reverse,
  sequence,
  sideways,
  stall,
  swipe,
  windowsSwipes,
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
    'one swipe is one page when 300 ms of it arrive as one event',
    anySwipe,
    delivery,
    between(0, 1500),
    (shape, how, at) => {
      expect(deliver(stall(swipe(shape), at, 300), how)).toEqual([1])
    },
  )

  // After the gentlest swipes, the gap while the fingers land must be longer to distinguish a
  // second swipe from a drag: see docs/wheel.md.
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
    'horizontal wobble of up to 36 px turns no extra page',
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

  holds('a horizontal swipe during the momentum is its own gesture', anySwipe, (shape) => {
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
    'a light accidental touch is ignored',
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

// The last notch can come a second after the one before, and then looks like a new one.
test('a flick of a free-spinning wheel is at most three pages in 99% of cases, and never five', () => {
  const shape = fc.record({
    interval: between(5, 45),
    decay: between(500, 2000),
    friction: between(0.05, 0.4),
    size: fc.constantFrom(100, 120),
  })
  const pages = fc
    .sample(shape, { seed: 20261224, numRuns: 500 })
    .map((spin) => recognize(freeSpin(spin)).length)
  expect(pages.filter((count) => count >= 1 && count <= 3).length).toBeGreaterThanOrEqual(495)
  expect(Math.max(...pages)).toBeLessThan(5)
})

describe('a Windows touchpad', () => {
  const countRight = (count, deliverAs) =>
    fc
      .sample(
        fc.record({
          peak: between(3, 15),
          contact: between(70, 130),
          start: between(0.5, 2),
          period: between(500, 1100),
          seed,
        }),
        { seed: 20261224, numRuns: 200 },
      )
      .filter(
        (shape) => recognize(deliverAs(windowsSwipes(count, shape), shape.seed)).length === count,
      ).length
  const onTime = (events) => events
  const onBusyPage = (events, seed) => blocking(events, 200, seed)

  test('one swipe is one page, also on a page that blocks again and again', () => {
    expect([countRight(1, onTime), countRight(1, onBusyPage)]).toEqual([200, 200])
  })

  test('at least 95% of runs of four overlapping swipes are four pages', () => {
    expect(countRight(4, onTime)).toBeGreaterThanOrEqual(190)
    expect(countRight(4, onBusyPage)).toBeGreaterThanOrEqual(190)
  })
})

describe('quick and overlapping swipes', () => {
  holds(
    'strong swipes at 120 Hz that restart after a short gap are a page each',
    fc.record({
      peak: between(5, 22),
      coast: between(90, 280),
      gap: between(24, 41),
      restart: between(0.2, 0.7),
      seed,
    }),
    (shape) => {
      expect(recognize(rapid(4, shape))).toHaveLength(4)
    },
  )

  holds(
    'swipes that take over from each other with no gap are a page each',
    fc.record({ peak: between(1.5, 10), decay: between(200, 400), jump: between(3, 6) }),
    (shape) => {
      expect(recognize(overlapping(4, shape))).toHaveLength(4)
    },
  )

  holds(
    'a slow swipe that is split unevenly is one page',
    anySwipe,
    between(0.5, 3),
    (shape, peak) => {
      const events = swipe({ ...shape, peak, hz: 60, fingerHz: 60, step: 1 })
      expect(recognize(splitUnevenly(events, shape.seed))).toHaveLength(1)
    },
  )

  test('on a page that is busy throughout, at least 85 of 100 overlapping runs and 98 single swipes are right', () => {
    const rightOf = (events, count) =>
      Array.from({ length: 100 }, (_, i) => recognize(busy(events, i + 1))).filter(
        (turns) => turns.length === count,
      ).length
    expect(rightOf(overlapping(4, { jump: 4, hold: 150 }), 4)).toBeGreaterThanOrEqual(85)
    expect(rightOf(swipe(), 1)).toBeGreaterThanOrEqual(98)
  })
})

describe('wheels that send a notch as many events', () => {
  const mouse = fc.record({
    kind: fc.constantFrom('equal', 'unequal'),
    total: fc.constantFrom(100, 120),
    seed,
  })
  const expectRoll = (events) => {
    expect(recognize(events).length).toBeGreaterThanOrEqual(5)
    expect(recognize(events).length).toBeLessThanOrEqual(8)
  }

  holds(
    'high resolution: separate notches are a page each',
    mouse,
    between(270, 700),
    (shape, interval) => {
      expect(recognize(highResolution(3, interval, shape))).toHaveLength(3)
    },
  )

  holds('high resolution: a slow notch is one page', mouse, between(200, 550), (shape, lasts) => {
    expect(recognize(highResolution(1, 900, { ...shape, lasts }))).toHaveLength(1)
  })

  holds(
    'high resolution: each flick is one page',
    mouse,
    between(15, 33),
    between(130, 300),
    (shape, interval, rest) => {
      const flick = highResolution(6, interval, shape)
      expect(recognize(sequence(flick, rest, flick, rest, flick))).toHaveLength(3)
    },
  )

  holds(
    'high resolution: rolling for 3 s turns 5 to 8 pages',
    mouse,
    between(50, 200),
    (shape, interval) => expectRoll(highResolution(Math.round(3000 / interval), interval, shape)),
  )

  holds(
    'smoothed: separate notches are a page each, and a flick is one',
    between(270, 700),
    fc.boolean(),
    (interval, isRounded) => {
      expect(recognize(smoothed(3, interval, { isRounded }))).toHaveLength(3)
      expect(recognize(smoothed(6, interval / 20, { isRounded }))).toHaveLength(1)
    },
  )

  holds(
    'smoothed: rolling for 3 s turns 5 to 8 pages',
    between(70, 200),
    fc.boolean(),
    (interval, isRounded) =>
      expectRoll(smoothed(Math.round(3000 / interval), interval, { isRounded })),
  )
})

holds(
  'a slow macOS notch is one page at any zoom',
  between(0.5, 2),
  between(250, 600),
  (zoom, interval) => {
    // This is the size that Chromium and Safari report for it.
    expect(recognize(zoomed(notches(3, interval, { size: 4.000244 }), zoom))).toHaveLength(3)
  },
)
