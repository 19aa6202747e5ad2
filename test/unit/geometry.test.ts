import fc from 'fast-check'
import { interpolate } from '../../effects'
import { isFullyVisible, offsetOf, overlapOf, pageAt } from '../../src/layout/geometry'
import { measure } from '../../src/layout/measure'

const anyRow = fc.record({
  sizes: fc.array(fc.integer({ min: 40, max: 500 }), { minLength: 1, maxLength: 25 }),
  gap: fc.integer({ min: 0, max: 30 }),
  view: fc.integer({ min: 500, max: 1200 }),
  align: fc.constantFrom('start', 'center', 'end'),
  flow: fc.constantFrom('ltr', 'rtl', 'down'),
  fillsPages: fc.boolean(),
})

/** Measures mock elements that are positioned as a browser would lay out the row. */
function layOut({ sizes, gap, view, align, flow, fillsPages }, loops = false) {
  const [side, size] = flow === 'down' ? ['Top', 'Height'] : ['Left', 'Width']
  const total = sizes.reduce((sum, each) => sum + each + gap, -gap)
  const root = {
    [`offset${side}`]: 70,
    [`client${side}`]: 3,
    [`client${size}`]: view,
    [`scroll${size}`]: Math.max(view, total),
    style: { direction: flow },
  }
  let start = 0
  const items = sizes.map((each) => {
    const near = flow === 'rtl' ? view - start - each : start
    start += each + gap
    return {
      offsetParent: root,
      [`offset${side}`]: near,
      [`offset${size}`]: each,
      style: { scrollSnapAlign: align },
    }
  })
  return measure(root, flow === 'down' ? 'Y' : 'X', items, fillsPages, loops)
}

const holds = (name, ...rest) =>
  test(name, () => fc.assert(fc.property(...rest), { seed: 20261220, numRuns: 300 }))

beforeEach(() => jest.spyOn(window, 'getComputedStyle').mockImplementation((node) => node.style))

holds('both axes and both text directions give the same pages', anyRow, (row) => {
  const [ltr, ...others] = ['ltr', 'rtl', 'down'].map((flow) => layOut({ ...row, flow }))
  for (const { offsets, pages } of others)
    expect([offsets, pages]).toEqual([ltr.offsets, ltr.pages])
})

holds(
  'page offsets span the scroll range, and each is larger than the one before',
  anyRow,
  (row) => {
    const { offsets, range } = layOut(row)
    expect(offsets[0]).toBe(0)
    expect(range - offsets.at(-1)).toBeLessThanOrEqual(1.5)
    expect(offsets.every((offset, i) => !i || offset > offsets[i - 1] + 1)).toBe(true)
  },
)

holds(
  'each item is in view on its page, and each page is found at its offset',
  anyRow,
  fc.boolean(),
  (row, loops) => {
    const layout = layOut(row, loops)
    const { boxes, offsets, pages } = layout
    boxes.forEach((box, i) =>
      expect(overlapOf(layout, box, offsets[pages[i]])).toBeGreaterThanOrEqual(
        box.end - box.start - 3,
      ),
    )
    expect(offsets.map((offset) => pageAt(layout, offset))).toEqual(offsets.map((_, page) => page))
  },
)

holds(
  'a loop scrolls in the direction of a step, and otherwise the shortest way',
  anyRow,
  fc.integer({ min: 0, max: 1e6 }),
  fc.nat(),
  (row, from, pick) => {
    const layout = layOut(row, true)
    const page = pick % layout.offsets.length
    expect(Math.abs(offsetOf(layout, page, from) - from)).toBeLessThanOrEqual(layout.loopLength / 2)
    for (const step of [1, -1]) {
      const to = offsetOf(layout, page, from, step)
      expect([
        pageAt(layout, to),
        (to - from) * step >= -1.5,
        Math.abs(to - from) < layout.loopLength,
      ]).toEqual([page, true, true])
    }
  },
)

holds(
  'a loop that is long enough covers the view anywhere',
  anyRow,
  fc.integer({ min: 0, max: 1e6 }),
  (row, position) => {
    const layout = layOut({ ...row, gap: 0 }, true)
    fc.pre(layout.loopLength >= layout.view + Math.max(...row.sizes))
    expect(
      layout.boxes.reduce((sum, box) => sum + Math.max(0, overlapOf(layout, box, position)), 0),
    ).toBe(layout.view)
  },
)

test('seven items at three per page make three pages, the last aligned to the end', () => {
  const layout = layOut({
    sizes: Array(7).fill(190),
    gap: 15,
    view: 600,
    align: 'start',
    flow: 'rtl',
    fillsPages: true,
  })
  expect([layout.offsets, layout.pages]).toEqual([
    [0, 615, 820],
    [0, 0, 0, 1, 1, 1, 2],
  ])
  expect(layout.boxes.map((box) => isFullyVisible(layout, box, 100))).toEqual([
    false,
    true,
    true,
    false,
    false,
    false,
    false,
  ])
})

test('interpolate maps through stops and an easing, and clamps at the ends', () => {
  expect(
    [-9, -0.5, 0, 0.25, 9].map((value) => interpolate(value, [-1, 0, 1], [0, 100, 20])),
  ).toEqual([0, 50, 100, 80, 20])
  expect(interpolate(5, [0, 10], [0, 100], (t) => t * t)).toBe(25)
})
