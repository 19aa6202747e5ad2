import { commonUnit, detectHighResolution, detectSmoothed } from '../../src/wheel/device'
import { isSwipe, looksLikeNotch } from '../../src/wheel/intent'
import { trackNotches } from '../../src/wheel/notches'
import { advance, openStream } from '../../src/wheel/stream'
import * as rules from '../../src/wheel/touchpad'

const pulse = (size, elapsed = 16) => ({ size, elapsed })
const streamOf = ([first, ...sizes], tick = 16) =>
  sizes.reduce((stream, size) => advance(stream, pulse(size, tick)), openStream(first))
const fading = (from, count) =>
  Array.from({ length: count }, (_, i) => Math.round(from * 0.93 ** i))

const fingers = streamOf([3, 20, 11, 45, 30, 80])
const momentum = streamOf(fading(100, 20))

test('isCoasting: even ticks are momentum, and uneven ones are fingers', () => {
  expect([momentum, fingers].map(rules.isCoasting)).toEqual([true, false])
})

test('isFading: a long slowdown is momentum, and a release or a steady drag is not', () => {
  const streams = [momentum, streamOf([20, 60, 100, 60, 20]), streamOf(Array(30).fill(20))]
  expect(streams.map(rules.isFading)).toEqual([true, false, false])
})

test("hasMissedTicks: a gap counts in the stream's own cadence, unless the event makes up for it", () => {
  const fast = streamOf(fading(100, 12), 8)
  expect(rules.hasMissedTicks(pulse(20, 26), fast)).toBe(true)
  expect(rules.hasMissedTicks(pulse(20, 26), momentum)).toBe(false)
  expect(rules.hasMissedTicks(pulse(130, 26), fast)).toBe(false)
})

test('hasCollapsed: a tiny event ends momentum, but not fingers', () => {
  expect([momentum, fingers].map((stream) => rules.hasCollapsed(pulse(2), stream))).toEqual([
    true,
    false,
  ])
})

test('hasPaused: fingers that were lifted start small again', () => {
  const events = [pulse(2, 120), pulse(2, 30), pulse(600, 120)]
  expect(events.map((event) => rules.hasPaused(event, fingers))).toEqual([true, false, false])
})

test('hasRunOut: true at the end of a flick, and false for a very slow drag', () => {
  const streams = [streamOf(fading(100, 55)), momentum, streamOf(Array(30).fill(1))]
  expect(streams.map(rules.hasRunOut)).toEqual([true, false, false])
})

test('isMadeUp: true if the next tick immediately follows a late one', () => {
  const late = advance(momentum, pulse(23, 80))
  expect([pulse(22, 0), pulse(22, 16)].map((event) => rules.isMadeUp(event, late))).toEqual([
    true,
    false,
  ])
})

test('rises: true for a larger event, and false for a merged one', () => {
  expect([pulse(20), pulse(20, 32)].map((event) => rules.rises(event, momentum, 10))).toEqual([
    true,
    false,
  ])
})

test('surges: true at three times the momentum, and false for merged or bunched events', () => {
  const events = [pulse(75), pulse(75, 48), pulse(24, 1)]
  expect(events.map((event) => rules.surges(event, momentum, momentum))).toEqual([
    true,
    false,
    false,
  ])
})

test('wasHeldBack: the event after a stall contains the distance scrolled during it', () => {
  const events = [pulse(260, 300), pulse(5, 300), pulse(3000, 300)]
  expect(events.map((event) => rules.wasHeldBack(event, momentum))).toEqual([true, false, false])
})

test('looksLikeNotch: large or zoomed, and straight', () => {
  const deltas = [
    { X: 0, Y: 100 },
    { X: 0, Y: 3.64 },
    { X: 0, Y: 3 },
    { X: 1, Y: 100 },
  ]
  expect(deltas.map(looksLikeNotch)).toEqual([true, true, false, false])
})

test('isSwipe: far enough, growing and straight', () => {
  expect(isSwipe({ X: 1, Y: 14 }, 2, 9, 16)).toBe(true)
  expect(isSwipe({ X: 0, Y: 14 }, 3, 1, 16)).toBe(false)
  expect(isSwipe({ X: 10, Y: 14 }, 2, 9, 16)).toBe(false)
})

test('commonUnit: wheel deltas share a large unit at any zoom, and touchpad deltas share none', () => {
  expect([commonUnit(40, 24), commonUnit(40 / 1.1, 24 / 1.1), commonUnit(41, 24)]).toEqual([
    8,
    expect.closeTo(7.27),
    0,
  ])
})

test('detectHighResolution: true for an irregularly timed burst, and false for a steady drag', () => {
  const isMatch = (gaps) =>
    gaps
      .map(
        (
          (detect) => (gap) =>
            detect(pulse(10, gap))
        )(detectHighResolution(10)),
      )
      .at(-1).isMatch
  expect([isMatch([34, 14, 6, 7, 200, 34]), isMatch([16, 17, 16, 17, 16, 17])]).toEqual([
    true,
    false,
  ])
})

test('detectSmoothed: true for an even decay followed by a jump, and false for a ramp', () => {
  const isMatch = ([first, ...sizes]) =>
    sizes
      .map(
        (
          (detect) => (size) =>
            detect(pulse(size))
        )(detectSmoothed(first)),
      )
      .at(-1).isMatch
  expect([isMatch([7.6, 7, 6.4, 5.9, 13]), isMatch([7, 20, 19, 18, 40])]).toEqual([true, false])
})

test('trackNotches: steady rolling pages at intervals, and a pause ends a flick', () => {
  const verdicts = (gaps) =>
    gaps.map(
      (
        (rhythm) => (gap) =>
          rhythm(100, gap)
      )(trackNotches(100)),
    )
  expect(verdicts([150, 150, 150])).toEqual(['same', 'same', 'beat'])
  expect(verdicts([20, 20, 150])).toEqual(['same', 'same', 'new'])
})
